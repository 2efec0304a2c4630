/**
 * Reads the usual rules, templates and entries in one pass, since the tokenizer and nearley are slow for each token.
 * It gives up at anything that is rare, faulty or could be read in two ways, and leaves the whole statement to them.
 * What it does read, it reads as syntax.ne does.
 */
import type { Constraint, Equation, Feature, Formula, Operation, RulePart, Value } from "../declarations.js";
import { choiceOrAlternativesOf, matrixOf, type Parsed, ROOT_PATH, ruleOf } from "./builders.js";
import type { FileContext } from "./context.js";
import { hasHead, openingSpelled, RULE_NAME } from "./keywords.js";
import { OPENS_CONSTRAINTS } from "./right-side.js";
import type { Scanner } from "./scanner.js";
import { type StatementKind, symbolOf, type Token } from "./token.js";

const LETTER = String.raw`\w+*#@'\u00c0-\u167f\u1681-\u1fff\u3040-\ud7ff`;
export const PLAIN_NAME = `[${LETTER}-][${LETTER}.-]*(?<!\\.)`;
export const PLAIN_PATH = String.raw`<(?!->)[^<>=(){}[\]:\n]+>`;

const AFTER_NAME = String.raw`[\s\]}):]|\.?(?:\s|$)`;
const NAME = new RegExp(`${PLAIN_NAME}(?=${AFTER_NAME})`, "y");
const SYMBOL = new RegExp(`(?!')${PLAIN_NAME}(?=[/({<]|${AFTER_NAME})`, "y");
const PATH = new RegExp(PLAIN_PATH, "y");
const VARIABLE = /\^[1-9](?=[\s\]}])/y;
const EQUALS = /=(?![=>])/y;
const ARROW = /--?>|→/y;
const SLASH = /\/(?=[\s<{[])/y;
const FULL_STOP = /\.(?!\S)/y;
const BLANK = 0x20;
const SPACE = /[ \t\n]*/y;

/** Of brackets, and of the operators in a test. The limit on nesting is checked only by the tokenizer. */
const MAX_DEPTH = 40;
const GIVING_UP = Symbol();

/** The scanner ends up where the next statement starts. It stays where it is if the statement is not plain. */
export function plainStatement(kind: StatementKind, scanner: Scanner, context: FileContext): Parsed | undefined {
  if (!context.shortcuts || context.textbook || context.limits.maxNesting < 2 * MAX_DEPTH) return undefined;
  if (kind !== "Rule" && kind !== "Let" && kind !== "Word" && kind !== "field") return undefined;
  const reader = new PlainReader(kind, scanner, context);
  try {
    const parsed = reader.statement();
    scanner.at = reader.at;
    return parsed;
  } catch (thrown) {
    if (thrown !== GIVING_UP) throw thrown;
    return undefined;
  }
}

function giveUp(): never {
  throw GIVING_UP;
}

class PlainReader {
  /** Always past any white space. */
  at = 0;
  private readonly text: string;
  private depth = 0;

  constructor(
    private readonly kind: "Rule" | "Let" | "Word" | "field",
    private readonly scanner: Scanner,
    private readonly context: FileContext,
  ) {
    this.text = scanner.text;
    this.moveTo(scanner.at);
  }

  statement(): Parsed {
    let parsed: Parsed;
    if (this.kind === "Rule") parsed = this.rule();
    else if (this.kind === "Let") {
      const name = this.operand();
      if (this.take(NAME) !== "be") giveUp();
      parsed = { kind: "template", content: { name, body: this.items() } };
    } else parsed = { kind: "body", body: this.items() };
    if (this.at === this.text.length) return parsed;
    return this.kind !== "field" && (this.take(FULL_STOP) || this.isAtKeyword()) ? parsed : giveUp();
  }

  private rule(): Parsed {
    const { at } = this;
    const text = this.take(RULE_NAME);
    const name = text === undefined ? undefined : { text, at };
    const mother = { at: this.at, text: this.operand() };
    const arrowAt = this.at;
    if (!this.take(EQUALS) && !this.take(ARROW)) giveUp();
    const alternatives = this.rightSide();
    this.skip(":");
    return ruleOf(name, mother, arrowAt, alternatives, this.items<Constraint | Operation>());
  }

  private rightSide(): RulePart[][] {
    const alternatives: RulePart[][] = [[]];
    for (let parts = alternatives[0]; ; ) {
      const { at } = this;
      const mark = this.text[at];
      if (this.skip("/")) {
        parts = [];
        alternatives.push(parts);
      } else if (mark === "(" || (mark === "{" && (this.depth > 0 || !this.scanner.look(OPENS_CONSTRAINTS, at + 1)))) {
        this.open();
        parts.push({ kind: "group", optional: mark === "(", alternatives: this.rightSide(), at });
        this.close(mark === "(" ? ")" : "}");
      } else {
        const text = this.freeName(SYMBOL);
        if (text === undefined) return alternatives;
        parts.push(symbolOf({ text, at }));
      }
    }
  }

  /** Only at the top of a rule are there operations among them. */
  private items<Item extends Constraint | Operation = Constraint>(): Item[] {
    const items: (Constraint | Operation)[] = [];
    for (;;) {
      const mark = this.text[this.at];
      if (mark === "<") items.push(this.constraint());
      else if (mark === "{") items.push(this.choice());
      else {
        const value = this.kind === "Rule" ? undefined : mark === "[" ? this.matrix() : this.standingName();
        // The copy has no spare room, which counts in a large lexicon.
        if (!value) return items.slice() as Item[];
        items.push({ kind: "equation", path: ROOT_PATH, value, at: value.at });
      }
    }
  }

  private standingName(): Value | undefined {
    const { at } = this;
    const name = this.freeName(NAME);
    if (name === undefined) return undefined;
    const isAtom = this.kind === "Let" && this.depth > 0 && !this.context.templates.has(name);
    return isAtom ? { kind: "atom", text: name, at } : { kind: "template", name, at };
  }

  private constraint(): Equation | Operation {
    const { at } = this;
    const path = this.path();
    if (this.take(EQUALS)) return { kind: "equation", path, value: this.value(), at };
    if (this.kind !== "Rule" || this.depth > 0) giveUp();
    if (this.skip("<=")) {
      const value = this.value();
      return value.kind === "atom" || value.kind === "path" ? { kind: "priority-union", path, value, at } : giveUp();
    }
    if (!this.skip("==")) giveUp();
    const formula = this.test();
    this.depth = 0;
    return { kind: "test", path, formula, at };
  }

  private choice(): Constraint {
    const { at } = this;
    this.open();
    if (this.text[this.at] === "}") giveUp();
    const alternatives = [this.items()];
    while (this.take(SLASH)) alternatives.push(this.items());
    this.close("}");
    return this.kind === "Rule" ? { kind: "choice", alternatives, at } : choiceOrAlternativesOf(alternatives, at);
  }

  private value(isInTest = false): Value {
    const { at, text } = this;
    switch (text[at]) {
      case "<":
        return { kind: "path", labels: this.path(), at };
      case "[":
        return this.matrix(isInTest);
      case "{": {
        this.open();
        const alternatives = [this.value(isInTest)];
        while (this.take(SLASH) || text[this.at] !== "}") alternatives.push(this.value(isInTest));
        this.close("}");
        return { kind: "alternatives", alternatives, at };
      }
      case "!":
      case "~": {
        this.at++;
        // The mark may be the first letter of a template's name.
        const name = this.operand();
        if (this.context.templates.has(text[at] + name)) giveUp();
        if (text[at] === "!") return { kind: "default", text: name, at };
        return { kind: "not", value: { kind: "atom", text: name, at: at + 1 }, at };
      }
      case "^":
        return isInTest && this.take(VARIABLE) ? { kind: "variable", index: Number(text[at + 1]), at } : giveUp();
      default:
        return { kind: "atom", text: this.operand(), at };
    }
  }

  private matrix(isInTest = false): Value {
    const start = this.at;
    const features: Feature[] = [];
    const includes: Value[] = [];
    this.open();
    while (this.text[this.at] !== "]") {
      const { at } = this;
      const name = this.operand();
      if (this.skip(":")) features.push({ label: name, value: this.value(isInTest), at });
      else includes.push({ kind: "template", name, at });
    }
    this.close("]");
    return matrixOf(includes.length > 0 ? { features, includes } : { features }, start);
  }

  /** The operators, loosest first, are `<->`, `->`, `/` and `&`. Only `->` groups to the right. */
  private test(): Formula {
    let left = this.conditional();
    while (this.operator("<->")) left = { kind: "<->", left, right: this.conditional() };
    return left;
  }

  private conditional(): Formula {
    let left = this.conjunction();
    while (this.operator("/")) left = { kind: "/", left, right: this.conjunction() };
    return this.operator("->") ? { kind: "->", left, right: this.conditional() } : left;
  }

  private conjunction(): Formula {
    let left = this.factor();
    while (this.operator("&")) left = { kind: "&", left, right: this.factor() };
    return left;
  }

  private factor(): Formula {
    const { at } = this;
    if (this.text[at] === "[") return { kind: "subsumes", value: this.matrix(true) };
    if (this.operator("~")) return { kind: "not", formula: this.factor() };
    if (this.text[at] !== "(") return { kind: "named", name: this.operand(), at };
    this.open();
    const formula = this.test();
    this.close(")");
    return formula;
  }

  private path(): readonly string[] {
    const labels = this.context.labelsOf(this.take(PATH) ?? giveUp());
    return labels.length === 0 || labels.length > MAX_DEPTH ? giveUp() : labels;
  }

  /** A name where the statement is unfinished. There it is a keyword only if it starts a line and a head follows. */
  private operand(): string {
    const { at, scanner } = this;
    const text = this.take(NAME) ?? giveUp();
    if (this.kind === "field" || scanner.indentAt(at) < 0) return text;
    const token: Token = { type: "name", text, at };
    const opening = openingSpelled(token, scanner);
    return opening && hasHead(opening, token, scanner) ? giveUp() : text;
  }

  /** A name where the statement could end. Undefined, without moving, before a keyword or anything else. */
  private freeName(pattern: RegExp): string | undefined {
    const { at } = this;
    const text = this.take(pattern);
    if (text === undefined || this.kind === "field" || !openingSpelled({ type: "name", text, at }, this.scanner))
      return text;
    this.at = at;
    return undefined;
  }

  private isAtKeyword(): boolean {
    const { at } = this;
    const text = this.take(NAME);
    this.at = at;
    const opening = text && openingSpelled({ type: "name", text, at }, this.scanner);
    // Whether these two are keywords depends on more.
    return !!opening && opening !== "Type" && (opening !== "Word" || this.kind !== "Rule");
  }

  private open(): void {
    if (++this.depth > MAX_DEPTH) giveUp();
    this.moveTo(this.at + 1);
  }

  private close(bracket: string): void {
    if (!this.skip(bracket)) giveUp();
    this.depth--;
  }

  private operator(mark: string): boolean {
    return this.skip(mark) && (++this.depth <= MAX_DEPTH || giveUp());
  }

  private skip(mark: string): boolean {
    if (!this.text.startsWith(mark, this.at)) return false;
    this.moveTo(this.at + mark.length);
    return true;
  }

  private take(pattern: RegExp): string | undefined {
    const { at, text } = this;
    pattern.lastIndex = at;
    if (!pattern.test(text)) return undefined;
    const end = pattern.lastIndex;
    this.moveTo(end);
    return text.slice(at, end);
  }

  private moveTo(at: number): void {
    // Most tokens are followed by one space or none, which is quicker to see without a pattern.
    const { text } = this;
    const next = text.charCodeAt(at) === BLANK ? at + 1 : at;
    if (text.charCodeAt(next) > BLANK) this.at = next;
    else {
      SPACE.lastIndex = next;
      SPACE.test(text);
      this.at = SPACE.lastIndex;
    }
  }
}
