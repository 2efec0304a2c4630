import type { SentenceOptions } from "../../api/load.js";
import type { WordDetails } from "../worker/word-details.js";
import { byId, element, fill, type Linker, onClick } from "./dom.js";
import { focusGroup } from "./focus-group.js";
import { showPicture } from "./picture.js";
import type { WorkerClient } from "./worker-client.js";

/** A dialog with what `patr word` says about a word, and its paradigm. */
export class WordCard {
  private readonly dialog = byId<HTMLDialogElement>("word");

  constructor(
    private readonly worker: WorkerClient,
    private readonly options: SentenceOptions,
    private readonly link: Linker,
  ) {
    onClick("close-word", () => this.dialog.close());
    // A link leads to the editor, which can take the focus only once the dialog has closed: hence the capture.
    const closeOnLeaving = ({ target }: Event): void => {
      if (target === this.dialog || (target as Element).matches(".link")) this.dialog.close();
    };
    this.dialog.addEventListener("click", closeOnLeaving, true);
  }

  /** Makes the members one stop for Tab. A click, Enter or Space on one shows its word. */
  attach(members: readonly (HTMLElement | SVGElement)[], words: readonly string[]): void {
    focusGroup(members, 0, () => {});
    members.forEach((member, index) => {
      member.role = "button";
      member.ariaLabel = `word: ${words[index]}`;
      member.addEventListener("click", () => this.show(words[index]));
      member.addEventListener("keydown", (event) => {
        if (!["Enter", " "].includes((event as KeyboardEvent).key)) return;
        event.preventDefault();
        this.show(words[index]);
      });
    });
  }

  private async show(word: string): Promise<void> {
    const { analyses, paradigms, notes } = await this.worker.call("word", word, this.options);
    fill(byId("word-title"), word);
    fill(
      byId("word-details"),
      ...analyses.flatMap((analysis) => this.analysisParts(analysis)),
      ...paradigms.flatMap(({ stem, headings, rows }) => [
        element("h3", "", `Forms of ${stem}`),
        element("table", "paradigm", rowOf("th", headings), ...rows.map((cells) => rowOf("td", cells))),
      ]),
      ...notes.map((note) => element("p", "quiet", note)),
    );
    if (!this.dialog.open) this.dialog.showModal();
  }

  private analysisParts({ heading, steps, svg }: WordDetails["analyses"][number]): HTMLElement[] {
    const rows = steps.map(({ text, by, place }) => rowOf("td", [text, by, place ? this.link(place) : ""]));
    const frame = element("div", "matrix-frame");
    if (svg) showPicture(frame, svg);
    return [element("h3", "", heading), element("table", "steps", ...rows), frame];
  }
}

function rowOf(tag: "th" | "td", cells: readonly (Node | string)[]): HTMLElement {
  return element("tr", "", ...cells.map((cell) => element(tag, "", cell)));
}
