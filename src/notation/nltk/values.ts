import type { Expression } from "../../features/terms/expression.js";
import * as messages from "../../messages/nltk.js";
import { Stack } from "../../support/arrays.js";
import {
  type Feature,
  LIST_LENGTH,
  type MatrixValue,
  NLTK_CATEGORY,
  NLTK_SLASH,
  type RuleSymbol,
  type Value,
} from "../declarations.js";
import { type Cursor, LETTERS } from "./cursor.js";
import { FeatureCache } from "./feature-cache.js";
import { atom, readAtom } from "./literals.js";
import { symbolOf } from "./symbols.js";
import type { Tags } from "./tags.js";
import { readTerm } from "./term.js";

const OPEN_ROUND = 0x28;
const STAR = 0x2a;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const SLASH = 0x2f;
const EQUALS = 0x3d;
const QUESTION = 0x3f;
const OPEN_SQUARE = 0x5b;
const CLOSE_SQUARE = 0x5d;

/** A category or variable. The hyphen of an arrow is not part of it. */
const NAME = new RegExp(`\\??[-${LETTERS}]+(?!(?<=-)>)`, "y");
/** Inside brackets `｜` separates nothing, so an atom may hold it. */
const VALUE_NAME = new RegExp(`\\??[-｜${LETTERS}]+(?!(?<=-)>)`, "y");
/** A feature's name, without a final backslash that continues the line. */
const LABEL = /[^-\s()<>"'=[\],→]+(?!(?<=\\)[^\S\n]*\n)/y;
const TAG = /\(\d+\)/y;
const TAGGED_MATRIX = new RegExp(`\\(\\d+\\)[^\\S\\n]*\\??[-${LETTERS}]*\\[`, "y");
const EMPTY_SEQUENCE = /\/(?=\s*[)}])/y;

/** Reads the categories of a feature grammar and the values in them. */
export class ValueReader {
  /** How many matrices the tuples and sets of this line have held so far. It numbers their holes. */
  embeddings = 0;
  private readonly cache: FeatureCache;
  /** The features of the matrices that are being read. */
  private readonly open = new Stack<Feature>();

  constructor(
    private readonly cursor: Cursor,
    private readonly tags: Tags,
  ) {
    this.cache = new FeatureCache(cursor);
  }

  /** A category of a rule, if one starts here. Its name is not among its features, unless it is a variable. */
  symbol(): RuleSymbol | undefined {
    const { cursor } = this;
    const { at } = cursor;
    this.tags.startCategory();
    const name = cursor.peek() === QUESTION ? "" : cursor.take(NAME);
    if (!name) {
      const category = this.category(1);
      return category && symbolOf(category);
    }
    const matrix = this.matrix("", at, 1);
    return { kind: "symbol", name, category: name, features: matrix.features.length > 0 ? matrix : undefined, at };
  }

  /** `NP`, `?x[...]`, `(1)S[...]/NP`, `[...]`: a matrix, maybe tagged. Undefined if none starts here. */
  private category(depth: number): Value | undefined {
    const { cursor } = this;
    const { at } = cursor;
    const tag = cursor.peek() === OPEN_ROUND ? cursor.take(TAG) : "";
    if (tag) cursor.skipSpace();
    const nameAt = cursor.at;
    const name = cursor.take(NAME);
    if (name || cursor.peek() === OPEN_SQUARE) {
      return tag ? this.tags.mark(tag, at, () => this.matrix(name, nameAt, depth)) : this.matrix(name, at, depth);
    }
    cursor.at = at;
    return undefined;
  }

  /** What follows the name of a category, if it has one: features and a slash. */
  private matrix(name: string, at: number, depth: number): MatrixValue {
    const { cursor, open } = this;
    cursor.checkNesting(depth, messages.NESTED_VALUE, at);
    const start = open.size;
    if (name) {
      const value: Value = name.charCodeAt(0) === QUESTION ? { kind: "tag", name, at } : atom(name, at);
      open.push({ label: NLTK_CATEGORY, value, at });
    }
    if (cursor.peek() === OPEN_SQUARE) {
      const opener = cursor.at++;
      if (name || depth === 1 || this.seesFeature()) this.features(opener, depth);
      else this.list(opener, depth);
      cursor.at++;
    }
    if (cursor.skipSpace() === SLASH) {
      const slashAt = cursor.at++;
      open.push({ label: NLTK_SLASH, value: this.slash(depth), at: slashAt });
    }
    return { kind: "matrix", features: open.takeFrom(start), at };
  }

  private features(opener: number, depth: number): void {
    const { cursor, open, cache } = this;
    for (cache.readInto(open); cursor.skipSpace() !== CLOSE_SQUARE; cache.readInto(open)) {
      const feature = this.feature(opener, depth);
      cache.remember(feature);
      open.push(feature);
      this.skipComma(opener);
    }
  }

  private list(opener: number, depth: number): void {
    const { cursor, open } = this;
    let length = 0;
    while (cursor.skipSpace() !== CLOSE_SQUARE) {
      const { at } = cursor;
      open.push({ label: String(length++), value: this.reference(opener) ?? this.value(opener, depth + 1), at });
      this.skipComma(opener);
    }
    open.push({ label: LIST_LENGTH, value: atom(String(length), opener), at: opener });
  }

  private skipComma(opener: number): void {
    const next = this.cursor.skipSpace();
    if (next === COMMA) this.cursor.at++;
    else if (next !== CLOSE_SQUARE) this.cursor.unexpected(messages.expectedComma, opener);
  }

  private slash(depth: number): Value {
    this.cursor.skipSpace();
    return this.category(depth + 1) ?? this.cursor.unexpected(messages.expectedSlashCategory);
  }

  /** Tells `[a=b]`, `[+a]` and `[]` from the list `[a, b]`. */
  private seesFeature(): boolean {
    const { cursor } = this;
    const first = cursor.skipSpace();
    const { at } = cursor;
    const signed = first === PLUS || first === MINUS;
    if (signed) cursor.at++;
    const seen = cursor.skip(LABEL) && (signed || cursor.skipSpace() === EQUALS || cursor.skipArrow());
    cursor.at = at;
    return seen || first === CLOSE_SQUARE;
  }

  private feature(opener: number, depth: number): Feature {
    const { cursor } = this;
    const { at } = cursor;
    const sign = cursor.peek();
    const signed = sign === PLUS || sign === MINUS;
    if (signed) cursor.at++;
    const label = cursor.take(LABEL);
    if (!label) {
      cursor.at = at;
      cursor.unexpected(messages.expectedFeature, opener);
    }
    if (label.charCodeAt(0) === STAR && label.endsWith("*") && label !== NLTK_CATEGORY && label !== NLTK_SLASH) {
      cursor.fail(messages.unknownSpecialFeature(label), at, cursor.at - at);
    }
    if (signed) return { label, value: atom(sign === PLUS ? "+" : "-", at), at };
    if (cursor.skipSpace() !== EQUALS) {
      return { label, value: this.reference(opener) ?? cursor.unexpected(messages.expectedEquals, opener), at };
    }
    cursor.at++;
    return { label, value: label === NLTK_SLASH ? this.slash(depth) : this.value(opener, depth + 1), at };
  }

  /** `->(1)` */
  private reference(opener: number): Value | undefined {
    const { cursor } = this;
    if (!cursor.skipArrow()) return undefined;
    cursor.skipSpace();
    const { at } = cursor;
    return this.tags.refer(cursor.take(TAG) || cursor.unexpected(messages.expectedTag, opener), at);
  }

  private value(opener: number, depth: number): Value {
    const { cursor } = this;
    const first = cursor.skipSpace();
    const { at } = cursor;
    const name = cursor.take(VALUE_NAME);
    if (cursor.peek() === OPEN_SQUARE) return this.matrix(name, at, depth);
    if (first === QUESTION && name) return { kind: "tag", name, at };
    return readAtom(cursor, name, at) ?? this.bracketed(depth) ?? cursor.unexpected(messages.expectedValue, opener);
  }

  /** A term, tuple, set or tagged matrix. */
  private bracketed(depth: number): Value | undefined {
    const { cursor } = this;
    const { at } = cursor;
    const bracket = cursor.text[at];
    if (bracket === "<" || bracket === "⟨") return { kind: "expression", expression: readTerm(cursor), at };
    if (bracket === "{") return this.sequence("set", "}", depth);
    if (bracket !== "(") return undefined;
    return cursor.sees(TAGGED_MATRIX) ? this.category(depth) : this.sequence("tuple", ")", depth);
  }

  private sequence(kind: "tuple" | "set", closer: string, depth: number): Value {
    const { cursor } = this;
    const at = cursor.at++;
    cursor.checkNesting(depth, messages.NESTED_VALUE, at);
    const items: Expression[] = [];
    const embedded = new Map<string, Value>();
    let joined = false;
    cursor.skipSpace();
    cursor.skip(EMPTY_SEQUENCE);
    while (cursor.skipSpace() !== closer.charCodeAt(0)) {
      items.push(this.asItem(this.value(at, depth + 1), embedded));
      const next = cursor.skipSpace();
      joined ||= next === PLUS;
      if (next === PLUS || next === COMMA) cursor.at++;
      else if (next !== closer.charCodeAt(0)) cursor.unexpected(messages.expectedSeparator(closer), at);
    }
    cursor.at++;
    const expression = { kind, joined, items };
    return embedded.size > 0
      ? { kind: "expression", expression, embedded, at }
      : { kind: "expression", expression, at };
  }

  /** An expression cannot hold a matrix, so it gets a hole such as `#1`, which `embedded` maps to the matrix. */
  private asItem(value: Value, embedded: Map<string, Value>): Expression {
    if (value.kind === "atom") return { kind: "constant", text: value.text };
    if (value.kind === "tag" && !value.value) return { kind: "hole", name: value.name };
    if (value.kind === "expression") {
      for (const [name, matrix] of value.embedded ?? []) embedded.set(name, matrix);
      return value.expression;
    }
    const name = `#${++this.embeddings}`;
    embedded.set(name, value);
    return { kind: "hole", name };
  }
}
