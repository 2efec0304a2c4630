import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Compartment, type Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { basicSetup } from "codemirror";
import type { Notation } from "../../api/syntax.js";
import { andMore } from "../../messages/explorer.js";
import type { PageFile } from "../setup.js";
import type { Place } from "../worker/reasons.js";
import type { Fault, LoadSummary } from "../worker/session.js";
import { definitions, type LookUp } from "./definitions.js";
import { button, byId, download, element, fill, onClick } from "./dom.js";
import { tabs } from "./focus-group.js";
import { highlighting } from "./highlighting.js";

interface OpenFile {
  readonly file: PageFile;
  readonly view: EditorView;
  readonly tab: HTMLElement;
  readonly option: HTMLOptionElement;
  readonly sheet: HTMLElement;
  /** The text as it came, or as it was last downloaded. */
  saved: Text;
}

/** More files than this are chosen from a menu, since their tabs would fill several lines. */
const MAX_TABS = 3;

/** The files of the grammar, one on show at a time. */
export class Editor {
  private sheets: OpenFile[] = [];
  private turnTo: (index: number) => void = () => {};
  private readonly syntax = new Compartment();
  private readonly menu = byId<HTMLSelectElement>("file-menu");
  private notation: Notation | undefined;
  private current = 0;

  constructor(
    private readonly commentChar: string | undefined,
    private readonly page: { changed(): void; readonly lookUp: LookUp },
  ) {
    this.menu.addEventListener("change", () => this.turnTo(this.menu.selectedIndex));
    onClick("download", () => this.save(this.sheets[this.current]));
    onClick("toggle-editor", () => this.setShown(byId("editor").hidden !== false));
    addEventListener("beforeunload", (event) => this.hasUnsavedEdits && event.preventDefault());
  }

  /** In place of the files that were open. */
  open(files: readonly PageFile[]): void {
    for (const old of this.sheets) close(old);
    this.sheets = files.map((file) => this.opened(file));
    fill(byId("faults"));
    this.arrange(0);
  }

  /** Each takes the place and role of an open file of its name, if there is one. */
  add(files: readonly PageFile[]): void {
    let index = 0;
    for (const file of files) {
      const old = this.namesakeOf(file);
      if (old) close(old);
      index = old ? this.sheets.indexOf(old) : this.sheets.length;
      this.sheets[index] = this.opened({ ...(old?.file ?? file), text: file.text });
    }
    this.arrange(index);
    this.page.changed();
  }

  wouldLoseEdits(added: readonly PageFile[]): boolean {
    return added.flatMap((file) => this.namesakeOf(file) ?? []).some(isUnsaved);
  }

  get hasUnsavedEdits(): boolean {
    return this.sheets.some(isUnsaved);
  }

  get hasSuite(): boolean {
    return this.sheets.some(({ file }) => file.role === "suite");
  }

  get files(): PageFile[] {
    return this.sheets.map(({ file, view }) => ({ ...file, text: view.state.doc.toString() }));
  }

  setShown(isShown: boolean): void {
    byId("editor").hidden = !isShown;
    byId("toggle-editor").ariaPressed = String(isShown);
    if (isShown) byId("editor").scrollIntoView({ block: "nearest" });
  }

  reveal(place: Place): void {
    this.setShown(true);
    this.turnTo(place.file);
    const { view } = this.sheets[place.file];
    const anchor = offsetOf(place, view.state.doc);
    view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    view.focus();
  }

  show({ faults, unlisted, notation = this.notation }: LoadSummary): void {
    this.sheets.forEach(({ view, file }, index) => {
      const marks = faults
        .filter(({ place }) => place.file === index)
        .map(({ place, length, severity, message, hint }) => {
          const from = offsetOf(place, view.state.doc);
          const to = Math.min(from + length, view.state.doc.lineAt(from).to);
          return {
            from,
            to,
            severity: severity === "note" ? ("info" as const) : severity,
            message: `${message}\n${hint}`,
          };
        });
      view.dispatch(setDiagnostics(view.state, marks));
      if (!notation || notation === this.notation || file.role === "suite") return;
      const colours = highlighting(
        file.role === "lexicon" || /\.lex$/i.test(file.name) ? "patr" : notation,
        file.text,
        this.commentChar,
      );
      view.dispatch({ effects: this.syntax.reconfigure(colours) });
    });
    this.notation = notation;
    const more = unlisted > 0 && element("li", "quiet", andMore(unlisted));
    fill(byId("faults"), ...faults.map((fault) => this.faultItem(fault)), more);
  }

  private namesakeOf({ name }: PageFile): OpenFile | undefined {
    return this.sheets.find(({ file }) => `/${file.name}`.endsWith(`/${name}`));
  }

  private arrange(first: number): void {
    const fileTabs = this.sheets.map(({ tab }) => tab);
    fill(byId("file-tabs"), ...fileTabs);
    fill(this.menu, ...this.sheets.map(({ option }) => option));
    this.menu.hidden = fileTabs.length <= MAX_TABS;
    byId("file-tabs").hidden = fileTabs.length > MAX_TABS;
    this.turnTo = tabs(fileTabs, (index) => {
      this.current = index;
      this.menu.selectedIndex = index;
      for (const [at, { sheet }] of this.sheets.entries()) sheet.hidden = at !== index;
    });
    this.turnTo(first);
    // The next load then colours the new files too.
    this.notation = undefined;
  }

  private faultItem({ place, severity, message, hint }: Fault): HTMLElement {
    const reveal = (): void => this.reveal(place.file < 0 ? { ...place, file: 0 } : place);
    const link = button("link", reveal, `${place.name}:${place.line}:${place.column}`);
    return element("li", severity, link, " ", element("b", "", severity), ` ${message}`, element("div", "quiet", hint));
  }

  private opened(file: PageFile): OpenFile {
    const sheet = element("div", "sheet");
    sheet.role = "tabpanel";
    byId("sheets").append(sheet);
    const tab = element("button", "", file.name);
    tab.role = "tab";
    const view = new EditorView({
      doc: file.text,
      parent: sheet,
      extensions: [
        basicSetup,
        lintGutter(),
        EditorView.lineWrapping,
        definitions(file.name, this.page.lookUp, (place) => this.reveal(place)),
        EditorView.contentAttributes.of({ "aria-label": file.name }),
        this.syntax.of([]),
        EditorView.updateListener.of(({ docChanged }) => {
          if (!docChanged) return;
          markUnsaved(opened);
          this.page.changed();
        }),
      ],
    });
    const opened = { file, view, tab, option: new Option(file.name), sheet, saved: view.state.doc };
    return opened;
  }

  private save(opened: OpenFile): void {
    opened.saved = opened.view.state.doc;
    markUnsaved(opened);
    // With a type such as text/plain, the browser would add .txt to the file's name.
    download(opened.file.name.replace(/^.*\//, ""), opened.saved.toString(), "application/octet-stream");
  }
}

function close({ view, sheet }: OpenFile): void {
  view.destroy();
  sheet.remove();
}

function markUnsaved(opened: OpenFile): void {
  const isMarked = opened.tab.classList.toggle("unsaved", isUnsaved(opened));
  opened.option.text = `${opened.file.name}${isMarked ? " ●" : ""}`;
}

function isUnsaved({ view, saved }: OpenFile): boolean {
  return !view.state.doc.eq(saved);
}

function offsetOf({ line, column }: Place, text: Text): number {
  const { from, to } = text.line(Math.min(line, text.lines));
  return Math.min(from + column - 1, to);
}
