/** TDL's terms as values. Types become lower case and features upper case, and lists are written out. */
import { pastLimit } from "../../messages/message.js";
import * as say from "../../messages/tdl.js";
import type { Limits } from "../../support/limits.js";
import type { Feature, InstanceSettings, MatrixValue, Value } from "../declarations.js";
import type { Scanner } from "./scanner.js";

export class TermReader {
  constructor(
    private readonly scanner: Scanner,
    private readonly lists: InstanceSettings["lists"],
    private readonly limits: Limits,
  ) {}

  /** `depth` is the length of the path that leads here. */
  conjunction(depth: number): Value {
    const { scanner } = this;
    const first = this.term(depth);
    if (scanner.next !== "&") return first;
    const includes = [first];
    while (scanner.take("&")) includes.push(this.term(depth));
    return { kind: "matrix", features: [], includes, at: first.at };
  }

  term(depth: number): Value {
    const { scanner, limits } = this;
    const { at } = scanner;
    if (depth > limits.maxNesting) scanner.fail(pastLimit("this value", "maxNesting", limits));
    switch (scanner.next) {
      case "[":
        return this.matrix(depth);
      case "<":
        return scanner.sees("<!") ? this.differenceList(depth) : this.list(depth);
      case "#":
        return { kind: "tag", name: `#${scanner.name("tag", 1).toLowerCase()}`, at };
      case '"':
        if (scanner.sees('"""')) scanner.expected("term");
        return { kind: "atom", text: scanner.quoted('"'), quoted: true, at };
      case "'": {
        const text = scanner.name("term", 1);
        scanner.report(say.oldSyntax(`'${text}`, `"${text}"`), at, text.length + 1);
        return { kind: "atom", text, quoted: true, at };
      }
      case "^":
        return scanner.fail(say.unsupported("regex"));
      default:
        return { kind: "atom", text: scanner.name("term").toLowerCase(), at };
    }
  }

  private matrix(depth: number): MatrixValue {
    const { scanner } = this;
    const { at } = scanner;
    const features: Feature[] = [];
    scanner.take("[");
    if (scanner.next !== "]") {
      do features.push(this.feature(depth + 1));
      while (scanner.take(","));
    }
    scanner.expect("]", "matrixEnd");
    return { kind: "matrix", features, at };
  }

  private feature(depth: number): Feature {
    const { scanner, limits } = this;
    const { at } = scanner;
    const label = scanner.name("feature").toUpperCase();
    if (!scanner.take(".")) return { label, value: this.conjunction(depth), at };
    if (depth > limits.maxNesting) scanner.fail(pastLimit("this path", "maxNesting", limits));
    const inner = this.feature(depth + 1);
    return { label, value: { kind: "matrix", features: [inner], at: inner.at }, at };
  }

  private list(depth: number): Value {
    const { scanner, lists } = this;
    const { at } = scanner;
    const items: Value[] = [];
    let tail: Value | undefined;
    scanner.take("<");
    if (scanner.next !== ">") {
      do {
        if (scanner.take("...")) tail = { kind: "atom", text: lists.list, at: scanner.lastEnd - "...".length };
        else items.push(this.conjunction(depth + items.length + 1));
      } while (!tail && scanner.take(","));
    }
    if (!tail && !scanner.sees("..") && scanner.take(".")) tail = this.conjunction(depth + items.length);
    tail ??= { kind: "atom", text: lists.null, at: items.length > 0 ? scanner.at : at };
    scanner.expect(">", "listEnd");
    return this.cells(items, tail, at);
  }

  private differenceList(depth: number): Value {
    const { scanner, lists } = this;
    const { at } = scanner;
    const items: Value[] = [];
    scanner.take("<!");
    if (!scanner.sees("!>")) {
      do items.push(this.conjunction(depth + items.length + 2));
      while (scanner.take(","));
    }
    // No tag that an author writes has a "!".
    const last: Value = { kind: "tag", name: `#!${at}`, at: scanner.at };
    scanner.expect("!>", "diffListEnd");
    const features = [
      { label: lists.items, value: this.cells(items, last, at), at },
      { label: lists.last, value: last, at: last.at },
    ];
    return { kind: "matrix", type: lists.diffList, features, at };
  }

  private cells(items: readonly Value[], tail: Value, start: number): Value {
    const { cons, first, rest } = this.lists;
    return items.reduceRight((after: Value, item, index): Value => {
      const features = [
        { label: first, value: item, at: item.at },
        { label: rest, value: after, at: after.at },
      ];
      return { kind: "matrix", type: cons, features, at: index === 0 ? start : item.at };
    }, tail);
  }
}
