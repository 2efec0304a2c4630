import { xmlText } from "../xml/text.js";
import { textMeasure } from "./text-measure.js";

/** A rectangle of the picture. Nothing that it draws lies outside it. */
export interface Box {
  readonly width: number;
  readonly height: number;
  /** The markup, with the top left corner at this point. */
  draw(x: number, y: number): string;
}

const FONT_SIZE = 16;
/** Room for accents above and below the letters. */
const LINE_HEIGHT = 1.375;
const BASELINE = 1.03;

/** How each class of text looks. These are presentation attributes, so that any rule of a style sheet wins over them. */
const LOOKS = {
  category: { size: FONT_SIZE, bold: true, attributes: ' font-weight="bold"' },
  word: { size: FONT_SIZE, bold: false, attributes: "" },
  gloss: { size: 13, bold: false, attributes: ' opacity="0.7"' },
  label: { size: 14, bold: false, attributes: ' opacity="0.7"' },
  value: { size: 14, bold: false, attributes: "" },
  type: { size: 14, bold: true, attributes: ' font-weight="bold"' },
  number: { size: 11, bold: false, attributes: "" },
} as const;

const ITALIC_LOOKS: readonly string[] = ["word", "type"];
/** Other scripts have no italics, and a viewer would slant their letters. */
const WITHOUT_ITALICS =
  /[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}\p{sc=Inherited}]|[\u3000-\u30ff\uff00-\uffef]/u;

/** A coordinate as it is written. */
export function rounded(length: number): number {
  return Math.round(length * 10) / 10;
}

/** One line of `visible` text. Where its width is known, a viewer with other fonts is told to keep to that width. */
export function textBox(text: string, look: keyof typeof LOOKS, anchor: "start" | "middle" = "start"): Box {
  const { size, bold, attributes } = LOOKS[look];
  const { ems, exact } = textMeasure(text, bold);
  const width = ems * size;
  const fit = exact && width > 0 ? ` textLength="${rounded(width)}" lengthAdjust="spacingAndGlyphs"` : "";
  const slant = ITALIC_LOOKS.includes(look) && !WITHOUT_ITALICS.test(text) ? ' font-style="italic"' : "";
  const content = xmlText(text);
  return {
    width,
    height: size * LINE_HEIGHT,
    draw(x, y) {
      const across = anchor === "start" ? `x="${rounded(x)}"` : `text-anchor="middle" x="${rounded(x + width / 2)}"`;
      const place = `${across} y="${rounded(y + size * BASELINE)}"`;
      return `<text class="${look}" ${place} font-size="${size}"${attributes}${slant}${fit}>${content}</text>\n`;
    },
  };
}

export function stroke(className: string, path: string): string {
  return `<path class="${className}" d="${path}" fill="none" stroke="currentColor"/>\n`;
}

export function point(x: number, y: number): string {
  return `${rounded(x)} ${rounded(y)}`;
}

export function largest(boxes: readonly Box[], side: "width" | "height"): number {
  return boxes.reduce((most, box) => Math.max(most, box[side]), 0);
}

/** Where a box goes in the room that it does not fill: 0 is the left or top, 0.5 the middle. */
type Alignment = 0 | 0.5;

export function beside(boxes: readonly Box[], gap: number, alignment: Alignment = 0.5): Box {
  const height = largest(boxes, "height");
  const { offsets, total } = inSequence(boxes, "width", gap);
  return {
    width: total,
    height,
    draw: (x, y) => boxes.map((box, at) => box.draw(x + offsets[at], y + (height - box.height) * alignment)).join(""),
  };
}

export function stacked(boxes: readonly Box[], gap: number, alignment: Alignment = 0): Box {
  const width = largest(boxes, "width");
  const { offsets, total } = inSequence(boxes, "height", gap);
  return {
    width,
    height: total,
    draw: (x, y) => boxes.map((box, at) => box.draw(x + (width - box.width) * alignment, y + offsets[at])).join(""),
  };
}

function inSequence(
  boxes: readonly Box[],
  side: "width" | "height",
  gap: number,
): { offsets: number[]; total: number } {
  let total = 0;
  const offsets = boxes.map((box, index) => {
    const offset = index === 0 ? 0 : total + gap;
    total = offset + box[side];
    return offset;
  });
  return { offsets, total };
}

export function grouped(attributes: string, box: Box): Box {
  return { ...box, draw: (x, y) => `<g ${attributes}>\n${box.draw(x, y)}</g>\n` };
}
