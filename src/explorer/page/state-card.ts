import type { EventSummary } from "../worker/chart-listing.js";
import type { EventDetails } from "../worker/event-details.js";
import type { Linker } from "./dom.js";
import { button, element, fill } from "./dom.js";
import { keepingFocus } from "./focus-group.js";
import { showPicture } from "./picture.js";

/** A state on one line: its number, dotted rule, span, and the operation that made it or why it was not added. */
export function rowCells({ id, rule, start, end, kind, by, isFinished }: EventSummary): HTMLElement[] {
  const label = kind === "added" ? by : kind;
  return [
    element("span", "number", id === undefined ? "" : String(id)),
    element("span", `rule ${kind}${isFinished ? " finished" : ""}`, rule),
    element("span", "span", `[${start},${end}]`),
    element("span", `badge ${label}`, label),
  ];
}

export function showDetails(
  card: HTMLElement,
  details: EventDetails,
  link: Linker,
  visit: (event: number) => void,
): void {
  const { row, place, origin, refusal, relatives, pictures } = details;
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
