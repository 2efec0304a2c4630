import type { View } from "../../features/view.js";
import { type Figure, figuresOf, isFlat, type ListFigure, type MatrixFigure } from "../figure.js";
import { LIST_MARKS, type ListKind } from "../inline.js";
import type { Tags } from "../tags.js";
import { type Box, beside, grouped, largest, point, rounded, stacked, stroke, textBox } from "./box.js";

const ROW_GAP = 2;
const COLUMN_GAP = 10;
const PART_GAP = 4;
/** The width of a bracket, and the room between it and what it holds. */
const BRACKET = 5;
const INSET = 2;
const MIN_HEIGHT = 12;
/** A label or tag stands level with the middle of its value, unless that is so tall that the reader would lose it. */
const TALLEST_CENTRED = 240;

/** The outline of a bracket from its tips at `tip` to its back at `back`. */
type Shape = (tip: number, back: number, top: number, bottom: number) => string;

const square: Shape = (tip, back, top, bottom) =>
  `M${point(tip, top)}H${rounded(back)}V${rounded(bottom)}H${rounded(tip)}`;

const round: Shape = (tip, back, top, bottom) => {
  const bend = Math.min(14, (bottom - top) / 2);
  const upper = `M${point(tip, top)}Q${point(back, top + bend / 3)} ${point(back, top + bend)}`;
  return `${upper}V${rounded(bottom - bend)}Q${point(back, bottom - bend / 3)} ${point(tip, bottom)}`;
};

const curly: Shape = (tip, back, top, bottom) => {
  const [spine, middle, bend] = [(tip + back) / 2, (top + bottom) / 2, Math.min(6, (bottom - top) / 4)];
  const half = (end: number, step: number): string =>
    `M${point(tip, end)}Q${point(spine, end)} ${point(spine, end + step)}` +
    `V${rounded(middle - step)}Q${point(spine, middle)} ${point(back, middle)}`;
  return half(top, bend) + half(bottom, -bend);
};

const angle: Shape = (tip, back, top, bottom) =>
  `M${point(tip, top)}L${point(back, (top + bottom) / 2)}L${point(tip, bottom)}`;

const SHAPES: Record<ListKind, Shape> = {
  disjunction: curly,
  set: curly,
  tuple: round,
  list: angle,
  "difference list": angle,
};

export function matrixBox(view: View, tags: Tags): Box {
  return grouped('class="matrix"', stacked(figuresOf(view, tags).map(figureBox), COLUMN_GAP));
}

function figureBox(figure: Figure): Box {
  switch (figure.kind) {
    case "text":
      return textBox(figure.text, "value");
    case "tag":
      return figure.value ? named(tagBox(figure.tag), figureBox(figure.value), PART_GAP) : tagBox(figure.tag);
    case "not":
      return beside([textBox("¬", "value"), figureBox(figure.value)], 1);
    case "and":
      return stacked(
        figure.parts.map((part, at) => beside([...(at ? [textBox("&", "value")] : []), figureBox(part)], PART_GAP)),
        ROW_GAP,
      );
    case "matrix":
      return bracketed(rowsBox(figure), square);
    case "list":
      return bracketed(itemsBox(figure), SHAPES[figure.of]);
  }
}

function named(name: Box, value: Box, gap: number): Box {
  return beside([name, value], gap, value.height > TALLEST_CENTRED ? 0 : 0.5);
}

function rowsBox({ type, rows }: MatrixFigure): Box {
  const labels = rows.map(([label]) => textBox(label, "label"));
  const width = largest(labels, "width");
  const lines = rows.map(([, value], at) => named({ ...labels[at], width }, figureBox(value), COLUMN_GAP));
  return stacked(type === undefined ? lines : [textBox(type, "type"), ...lines], ROW_GAP);
}

function itemsBox(list: ListFigure): Box {
  const { separator } = LIST_MARKS[list.of];
  const items = list.items.map((item, at) =>
    separator && at < list.items.length - 1
      ? beside([figureBox(item), textBox(separator, "value")], 1)
      : figureBox(item),
  );
  const content = isFlat(list) ? beside(items, separator ? PART_GAP : COLUMN_GAP) : stacked(items, ROW_GAP);
  if (list.of !== "difference list") return content;
  return beside([textBox("!", "value"), content, textBox("!", "value")], PART_GAP);
}

function bracketed(content: Box, shape: Shape): Box {
  const width = content.width + 2 * (BRACKET + INSET);
  const height = Math.max(MIN_HEIGHT, content.height) + 2 * INSET;
  return {
    width,
    height,
    draw(x, y) {
      const [top, bottom] = [y + 1, y + height - 1];
      const brackets =
        shape(x + BRACKET, x + 0.5, top, bottom) + shape(x + width - BRACKET, x + width - 0.5, top, bottom);
      return stroke("bracket", brackets) + content.draw(x + BRACKET + INSET, y + INSET);
    },
  };
}

function tagBox(tag: number): Box {
  const number = textBox(String(tag), "number", "middle");
  const width = number.width + 2 * PART_GAP;
  const size = `width="${rounded(width)}" height="${rounded(number.height)}"`;
  return grouped(`class="tag" data-tag="${tag}"`, {
    width,
    height: number.height + 2 * INSET,
    draw: (x, y) =>
      `<rect x="${rounded(x)}" y="${rounded(y + INSET)}" ${size} fill="none" stroke="currentColor" pointer-events="all"/>\n` +
      number.draw(x + PART_GAP, y + INSET),
  });
}
