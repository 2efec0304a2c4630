/** The overview of the chart: a strip of columns, or a triangle of spans. */
import { counted } from "../../messages/message.js";
import type { Cell, CellCount, ChartScreen } from "../worker/chart-listing.js";
import { element, fill, scrollTo } from "./dom.js";
import { focusGroup, inOrder, keepingFocus, type Moves, markChosen } from "./focus-group.js";

const CATEGORIES_SHOWN = 3;

interface Drawing {
  readonly whole: HTMLElement;
  readonly cells: readonly (Cell & { readonly control: HTMLElement })[];
}

export function drawMap(
  frame: HTMLElement,
  screen: ChartScreen,
  words: readonly string[],
  bySpan: boolean,
  pick: (cell: Cell) => void,
): void {
  const { whole, cells } = bySpan ? triangle(screen, words) : strip(screen, words);
  const controls = cells.map(({ control }) => control);
  const chosen = cells.findIndex(
    ({ start, end }) => end === screen.cell.end && (!bySpan || start === screen.cell.start),
  );
  keepingFocus(frame, () => {
    fill(frame, whole);
    markChosen(controls, chosen, "ariaCurrent");
    focusGroup(
      controls,
      chosen,
      (at) => pick({ start: cells[at].start, end: cells[at].end }),
      bySpan ? movesIn(cells) : inOrder,
    );
  });
  scrollTo(frame, controls[chosen]);
}

function strip({ ends, cellCounts }: ChartScreen, words: readonly string[]): Drawing {
  const cells = ends.map((end) => {
    const count = cellCounts.find((cellCount) => cellCount.end === end)?.count ?? 0;
    const control = element(
      "button",
      count > 0 ? "" : "vacant",
      element("b", "", String(end)),
      element("small", "", count.toLocaleString("en")),
    );
    control.ariaLabel = `Column ${end}, ${counted(count, "step")}`;
    return { start: 0, end, control };
  });
  const pieces = cells.flatMap(({ end, control }) => [end > 0 && element("i", "", words[end - 1]), control]);
  return { whole: element("div", "strip", ...pieces), cells };
}

function triangle({ starts, ends, cellCounts }: ChartScreen, words: readonly string[]): Drawing {
  const bySpan = new Map(cellCounts.map((cellCount) => [`${cellCount.start} ${cellCount.end}`, cellCount]));
  const cells: Drawing["cells"][number][] = [];
  const heads = ends.map((end) => element("th", "", element("i", "", words[end - 1]), ` ${end}`));
  const rows = starts.map((start) => {
    const boxes = ends.map((end) => {
      if (end < start) return element("td", "");
      const control = spanControl(start, end, bySpan.get(`${start} ${end}`));
      cells.push({ start, end, control });
      return element("td", "", control);
    });
    return element("tr", "", element("th", "", `${start} `, element("i", "", words[start])), ...boxes);
  });
  const head = element("thead", "", element("tr", "", element("th", "", "from \\ to"), ...heads));
  return { whole: element("table", "triangle", head, element("tbody", "", ...rows)), cells };
}

function spanControl(start: number, end: number, cellCount: CellCount | undefined): HTMLElement {
  const categories = [...(cellCount?.categories ?? [])];
  const shown = categories.slice(0, CATEGORIES_SHOWN).join(" ") + (categories.length > CATEGORIES_SHOWN ? " …" : "");
  const control = element(
    "button",
    cellCount ? "" : "vacant",
    element("b", "", shown),
    " ",
    element("small", "", cellCount?.count.toLocaleString("en") ?? "·"),
  );
  control.ariaLabel = `Span ${start} to ${end}, ${counted(cellCount?.count ?? 0, "step")} ${shown}`.trim();
  return control;
}

function movesIn(cells: readonly Cell[]): Moves {
  const offsets: Record<string, [number, number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
  };
  return (key, index, count) => {
    if (!offsets[key]) return inOrder(key, index, count);
    const [down, across] = offsets[key];
    return cells.findIndex(
      ({ start, end }) => start === cells[index].start + down && end === cells[index].end + across,
    );
  };
}
