import { REPAIRS_HEADING } from "../../messages/repairs.js";
import type { Reason } from "../worker/reasons.js";
import type { Explanation, ParseSummary } from "../worker/session.js";
import type { Linker } from "./dom.js";
import { button, byId, element, fill } from "./dom.js";
import { focusGroup, markChosen } from "./focus-group.js";
import type { WordCard } from "./word-card.js";

export function showStatus(kind: string, ...content: (Node | string)[]): void {
  byId("status").className = kind;
  fill(byId("status"), ...content);
}

/** What is said about the sentence as a whole: how many parses it has, and why none or several. */
export class Verdict {
  private words: readonly string[] = [];

  constructor(
    private readonly link: Linker,
    private readonly wordCard: WordCard,
    private readonly tryRepair: (sentence: string) => void,
  ) {}

  show({ status, summary, words, remark }: ParseSummary): void {
    this.words = words;
    const place = remark?.place ? this.link(remark.place) : "";
    showStatus(status, element("b", "", summary), " ", remark?.text ?? "", " ", place);
    byId("why").hidden = true;
    byId("choice-points").hidden = true;
    byId("gaps").hidden = status !== "parsed";
    fill(byId("gap-list"));
  }

  /** Each reason is a card, and the chosen one is marked on the words. */
  explain({ causes: reasons, repairs, isCutShort }: Explanation): void {
    const offers = repairs.map(({ sentence, change }) =>
      button(
        "chip",
        () => this.tryRepair(sentence),
        element("bdi", "", sentence),
        " ",
        element("small", "quiet", change),
      ),
    );
    fill(byId("repairs"), element("span", "quiet", REPAIRS_HEADING), ...offers);
    byId("repairs").hidden = repairs.length === 0;
    const cards = reasons.map((reason) => this.card(reason));
    const choose = (index: number): void => {
      markChosen(cards, index, "ariaCurrent");
      this.mark(reasons[index]);
    };
    const caveat = isCutShort && element("li", "quiet", "The search was cut short, so a likelier cause may exist.");
    fill(byId("reasons"), ...cards, caveat);
    focusGroup(cards, 0, choose);
    choose(0);
    byId("why").hidden = false;
  }

  showChoicePoints(choicePoints: readonly Reason[]): void {
    fill(byId("choice-point-list"), ...choicePoints.map((choicePoint) => this.card(choicePoint)));
    byId("choice-points").hidden = choicePoints.length === 0;
  }

  showGaps({ gaps, notes }: { gaps: readonly Reason[]; notes: readonly string[] }): void {
    fill(byId("gap-list"), ...gaps.map((gap) => this.card(gap)), ...notes.map((note) => element("li", "quiet", note)));
  }

  private card({ message, lines }: Reason): HTMLElement {
    const details = lines.map(({ text, place }) => element("div", "", text, " ", place && this.link(place)));
    return element("li", "reason", element("b", "", message), ...details);
  }

  private mark(reason: Reason | undefined): void {
    const words = this.words.map((word, index) => {
      const covers = (span: readonly number[] | undefined): boolean =>
        span !== undefined && span[0] <= index && index < span[1];
      const role = covers(reason?.marks?.focus) ? "focus" : covers(reason?.marks?.context) ? "context" : "";
      const notes = reason?.notes.filter(({ span }) => span[0] === index) ?? [];
      const label = element(role ? "mark" : "span", `text ${role}`, word);
      return element("span", "token", label, ...notes.map(({ text }) => element("span", "note", text)));
    });
    this.wordCard.attach([...words], this.words);
    const [from, to] = reason?.marks?.focus ?? [];
    // An empty phrase, or words that are missing, are shown as a gap.
    if (from !== undefined && from === to)
      words.splice(from, 0, element("span", "token", element("mark", "text focus", "…")));
    fill(byId("words"), ...words);
  }
}
