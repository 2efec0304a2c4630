import type { Row } from "../worker/chart-listing.js";
import type { Story } from "../worker/event-details.js";
import { button, element, fill } from "./dom.js";
import { keepingFocus } from "./focus-group.js";
import type { Linker } from "./links.js";
import { showPicture } from "./picture.js";

const VERBS = { start: "start", predictor: "predict", scanner: "scan", completer: "complete" };

/** A state on one line: its number, dotted rule, span, and how it came or failed to come. */
export function rowCells({ id, rule, start, end, kind, by, isFinished }: Row): HTMLElement[] {
  const label = kind === "added" ? VERBS[by] : kind;
  return [
    element("span", "number", id === undefined ? "" : String(id)),
    element("span", `rule ${kind}${isFinished ? " finished" : ""}`, rule),
    element("span", "span", `[${start},${end}]`),
    element("span", `badge ${label}`, label),
  ];
}

export function showStory(card: HTMLElement, story: Story, link: Linker, visit: (event: number) => void): void {
  const { row, place, origin, refusal, relatives, pictures } = story;
  const title = element("h2", "row", ...rowCells(row));
  title.tabIndex = 0;
  const sections = relatives.flatMap(({ heading, rows }) => [
    element("h3", "", heading),
    ...rows.map((other) => button("row", () => visit(other.event), ...rowCells(other))),
  ]);
  const figures = pictures.flatMap(({ heading, svg }) => {
    const frame = element("div", "matrix-frame");
    showPicture(frame, svg);
    return [element("h3", "", heading), frame];
  });
  const why = refusal && element("p", `refusal ${row.kind}`, refusal.text, " ", refusal.place && link(refusal.place));
  const how = element("p", "quiet", origin, " ", place && link(place));
  keepingFocus(card, () => fill(card, title, how, why, ...sections, ...figures));
  card.scrollTo(0, 0);
}
