import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Compartment, type Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { basicSetup } from "codemirror";
import type { Notation } from "../../api/syntax.js";
import type { PageFile, Setup } from "../setup.js";
import type { Place } from "../worker/reasons.js";
import type { Fault, LoadSummary } from "../worker/session.js";
import { button, byId, download, element, fill, onClick } from "./dom.js";
import { tabs } from "./focus-group.js";
import { highlighting } from "./highlighting.js";

interface OpenFile {
  readonly file: PageFile;
  readonly view: EditorView;
  readonly tab: HTMLElement;
  readonly sheet: HTMLElement;
  /** The text as it came, or as it was last downloaded. */
  saved: Text;
}

/** The grammar and lexicon files, each under a tab. */
export class Editor {
  private readonly open: OpenFile[];
  private readonly turnTo: (index: number) => void;
  private readonly syntax = new Compartment();
  private notation: Notation | undefined;
  private current = 0;

  constructor(
    private readonly setup: Setup,
    private readonly onChange: () => void,
  ) {
    this.open = setup.files.map((file) => this.opened(file));
    const fileTabs = this.open.map(({ tab }) => tab);
    fill(byId("file-tabs"), ...fileTabs);
    this.turnTo = tabs(fileTabs, (index) => {
      this.current = index;
      for (const [at, { sheet }] of this.open.entries()) sheet.hidden = at !== index;
    });
    this.turnTo(0);
    onClick("download", () => this.save(this.open[this.current]));
    onClick("toggle-editor", () => this.setShown(byId("editor").hidden !== false));
    addEventListener("beforeunload", (event) => this.open.some(isUnsaved) && event.preventDefault());
  }

  get files(): PageFile[] {
    return this.open.map(({ file, view }) => ({ ...file, text: view.state.doc.toString() }));
  }

  setShown(isShown: boolean): void {
    byId("editor").hidden = !isShown;
    byId("toggle-editor").ariaPressed = String(isShown);
    if (isShown) byId("editor").scrollIntoView({ block: "nearest" });
  }

  reveal(place: Place): void {
    this.setShown(true);
    this.turnTo(place.file);
    const { view } = this.open[place.file];
    const anchor = offsetOf(place, view.state.doc);
    view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    view.focus();
  }

  show({ faults, unlisted, notation = this.notation }: LoadSummary): void {
    this.open.forEach(({ view, file }, index) => {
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
      if (!notation || notation === this.notation) return;
      const colours = highlighting(
        file.role === "lexicon" || /\.lex$/i.test(file.name) ? "patr" : notation,
        file.text,
        this.setup.options.commentChar,
      );
      view.dispatch({ effects: this.syntax.reconfigure(colours) });
    });
    this.notation = notation;
    const more = unlisted > 0 && element("li", "quiet", `and ${unlisted.toLocaleString("en")} more`);
    fill(byId("faults"), ...faults.map((fault) => this.faultItem(fault)), more);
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
        EditorView.contentAttributes.of({ "aria-label": file.name }),
        this.syntax.of([]),
        EditorView.updateListener.of(({ docChanged }) => {
          if (!docChanged) return;
          tab.classList.toggle("unsaved", isUnsaved(opened));
          this.onChange();
        }),
      ],
    });
    const opened = { file, view, tab, sheet, saved: view.state.doc };
    return opened;
  }

  private save(opened: OpenFile): void {
    opened.saved = opened.view.state.doc;
    opened.tab.classList.remove("unsaved");
    // With a type such as text/plain, the browser would add .txt to the file's name.
    download(opened.file.name.replace(/^.*\//, ""), opened.saved.toString(), "application/octet-stream");
  }
}

function isUnsaved({ view, saved }: OpenFile): boolean {
  return !view.state.doc.eq(saved);
}

function offsetOf({ line, column }: Place, text: Text): number {
  const { from, to } = text.line(Math.min(line, text.lines));
  return Math.min(from + column - 1, to);
}
