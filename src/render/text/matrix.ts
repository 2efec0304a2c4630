import type { View } from "../../features/view.js";
import { widthOf } from "../../support/terminal-text.js";
import { type Figure, figuresOf, isFlat, type ListFigure, type MatrixFigure } from "../figure.js";
import { LIST_MARKS, taggedInline } from "../inline.js";
import { Tags } from "../tags.js";
import type { Style } from "./style.js";

/** An attribute-value matrix with a feature on each line and the values aligned. */
export function matrixText(view: View, style: Style): string {
  return taggedMatrix(view, new Tags([view]), style);
}

/** A structure on one line, in PATR's own syntax. */
export function inlineText(view: View): string {
  return taggedInline(view, new Tags([view]));
}

/** As `matrixText`, with tags that may hold beyond this view. */
export function taggedMatrix(view: View, tags: Tags, style: Style): string {
  return figuresOf(view, tags)
    .map((figure) => new MatrixWriter(style).figure(figure).text)
    .join("\n");
}

class MatrixWriter {
  text = "";
  private column = 0;

  constructor(private readonly style: Style) {}

  figure(figure: Figure): this {
    switch (figure.kind) {
      case "text":
        return this.write(figure.text);
      case "tag":
        this.write(`$${figure.tag}`, this.style.yellow);
        if (figure.value && leadsWithType(figure.value)) this.write(" ");
        return figure.value ? this.figure(figure.value) : this;
      case "not":
        return this.write("~", this.style.red).figure(figure.value);
      case "and":
        return this.stack(figure.parts, (part, index) => this.write(index ? "& " : "").figure(part));
      case "matrix":
        return this.matrix(figure);
      case "list":
        return this.list(figure);
    }
  }

  private matrix({ type, hasTypeInside, rows }: MatrixFigure): this {
    if (type !== undefined && !hasTypeInside) this.write(type, this.style.green);
    if (rows.length === 0) return this.write("[]");
    const width = rows.reduce((widest, [label]) => Math.max(widest, widthOf(label)), 0);
    this.write("[ ");
    if (type !== undefined && hasTypeInside) this.text += `${this.style.green(type)}\n${" ".repeat(this.column)}`;
    this.stack(rows, ([label, value]) =>
      this.write(label, this.style.cyan)
        .write(`: ${" ".repeat(width - widthOf(label))}`)
        .figure(value),
    );
    return this.write(" ]");
  }

  private list(list: ListFigure): this {
    const { open, separator, close } = LIST_MARKS[list.of];
    const last = list.items.length - 1;
    if (isFlat(list)) {
      this.write(open);
      for (const [index, item] of list.items.entries()) this.figure(item).write(index < last ? `${separator} ` : "");
      return this.write(close);
    }
    this.write(`${open} `).stack(list.items, (item, index) => this.figure(item).write(index < last ? separator : ""));
    return this.write(` ${close}`);
  }

  /** Writes items under one another, from the present column. */
  private stack<Item>(items: readonly Item[], writeItem: (item: Item, index: number) => void): this {
    const margin = this.column;
    items.forEach((item, index) => {
      if (index > 0) this.text += `\n${" ".repeat(margin)}`;
      this.column = margin;
      writeItem(item, index);
    });
    return this;
  }

  private write(text: string, paint?: (text: string) => string): this {
    this.text += paint ? paint(text) : text;
    this.column += widthOf(text);
    return this;
  }
}

function leadsWithType(figure: Figure): boolean {
  const first = figure.kind === "and" ? figure.parts[0] : figure;
  return first.kind === "text"
    ? first.isType === true
    : first.kind === "matrix" && first.type !== undefined && !first.hasTypeInside;
}
