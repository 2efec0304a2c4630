import * as messages from "../../messages/nltk.js";
import type { Source } from "../../messages/source.js";
import { Stack } from "../../support/arrays.js";
import { BULLETS } from "../bullets.js";
import { type Constraint, type Declarations, plainSymbol, type RulePart, type RuleSymbol } from "../declarations.js";
import type { ReadContext } from "../reader.js";
import { Cursor, FAULT, LETTERS, NEWLINE } from "./cursor.js";
import { isQuote, readWord } from "./literals.js";
import { asStartSymbol } from "./symbols.js";
import { Tags } from "./tags.js";
import { ValueReader } from "./values.js";

const HASH = 0x23;
const PERCENT = 0x25;
const OPEN_SQUARE = 0x5b;
const BAR = 0x7c;
const WIDE_BAR = 0xff5c;

/** A category of a grammar without features: `NP^S`, `S<x>` and `A/B` are just names. */
const PLAIN_NAME = new RegExp(`[/${LETTERS}][-/^<>${LETTERS}]*`, "y");
const PROBABILITY = /\[ *(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)? *\]/y;
const BRACKETED = /\[[^\]\n|]*\]/y;
const BULLET = new RegExp(`[${BULLETS}]`);
const DIRECTIVE = /\w*/y;
const FEATURES_OR_TEXT = /#.*|'[^'\n]*'|"[^"\n]*"|[‘“][^‘“’”\n]*[’”]|(\[(?! *(?:[\d.]|-\d*\.\d))|\?\w)/g;
const NONE: readonly never[] = [];

/** Reads a `.fcfg`, `.cfg` or `.pcfg` file. After a fault, reading goes on at the next line. */
export function readNltk(source: Source, context: ReadContext): void {
  new GrammarReader(source, context).read();
}

/** The category that is all of `source`, written as in a feature grammar. Undefined after reporting a fault. */
export function readNltkCategory(source: Source, context: ReadContext): RuleSymbol | undefined {
  const cursor = new Cursor(source, context);
  const tags = new Tags(cursor);
  try {
    cursor.skipSpace();
    const symbol = new ValueReader(cursor, tags).symbol() ?? cursor.unexpected(messages.expectedCategory);
    if (cursor.skipSpace() === OPEN_SQUARE && !symbol.features) {
      cursor.fail(messages.spaceBeforeFeatures(symbol.name), cursor.at);
    }
    if (cursor.at < source.text.length) cursor.unexpected(messages.expectedEndOfCategory);
    tags.endAlternative();
    return symbol;
  } catch (thrown) {
    if (thrown !== FAULT) throw thrown;
    return undefined;
  }
}

/** NLTK decides by the file's extension. Here a file that is not `.fcfg` or `.pcfg` is judged by its text. */
function hasFeatures({ name, text }: Source): boolean {
  if (/\.fcfg$/i.test(name)) return true;
  if (/\.pcfg$/i.test(name)) return false;
  if (!text.includes("[") && !text.includes("?")) return false;
  for (const match of text.matchAll(FEATURES_OR_TEXT)) if (match[1]) return true;
  return false;
}

class GrammarReader {
  private readonly cursor: Cursor;
  private readonly declarations: Declarations;
  private readonly tags: Tags;
  /** Undefined in a grammar without features. */
  private readonly values: ValueReader | undefined;
  private readonly parts = new Stack<RulePart>();

  constructor(
    private readonly source: Source,
    context: ReadContext,
  ) {
    this.cursor = new Cursor(source, context);
    this.declarations = context.declarations;
    this.tags = new Tags(this.cursor);
    this.values = hasFeatures(source) ? new ValueReader(this.cursor, this.tags) : undefined;
  }

  read(): void {
    const { cursor } = this;
    for (; cursor.at < cursor.text.length; cursor.at++) {
      const first = cursor.skipSpace();
      if (first > 0x7f && BULLET.test(cursor.text[cursor.at])) continue;
      if (first === HASH) cursor.skipComment();
      else if (first !== NEWLINE) this.line(first);
    }
  }

  private line(first: number): void {
    const { cursor } = this;
    const { at } = cursor;
    this.tags.startLine();
    if (this.values) this.values.embeddings = 0;
    try {
      if (first === PERCENT) this.directive();
      else this.production();
      if (cursor.peek() === HASH) cursor.skipComment();
    } catch (thrown) {
      // The stack overflows only where the nesting limit has been raised beyond it.
      if (thrown instanceof RangeError) cursor.report(messages.tooDeepToRead(), at);
      else if (thrown !== FAULT) throw thrown;
      cursor.skipLine();
    }
  }

  private directive(): void {
    const { cursor, source } = this;
    const at = cursor.at++;
    cursor.skipSpace();
    const name = cursor.take(DIRECTIVE);
    if (name !== "start") {
      cursor.fail(name === "include" ? messages.include() : messages.unknownDirective(name), at, cursor.at - at);
    }
    cursor.skipSpace();
    const symbol = this.symbol() ?? cursor.unexpected(messages.expectedStart);
    const next = cursor.skipSpace();
    if (next !== NEWLINE && next !== HASH) cursor.unexpected(messages.expectedEndOfStart);
    this.tags.endAlternative();
    this.declarations.parameters.start = { source, at: symbol.at, symbol };
  }

  private production(): void {
    const { cursor } = this;
    const mother = this.mother();
    this.tags.startRightSide();
    this.alternative(mother, mother.at);
    while (isBar(cursor.peek())) {
      const bar = cursor.at++;
      this.alternative(mother, endsAlternative(cursor.skipSpace()) ? bar : cursor.at);
    }
  }

  /** The left side and the arrow. */
  private mother(): RuleSymbol {
    const { cursor } = this;
    if (isBar(cursor.peek())) cursor.fail(messages.strayAlternative(), cursor.at);
    const mother = this.symbol() ?? cursor.unexpected(messages.expectedRule);
    const next = cursor.skipSpace();
    if (cursor.skipArrow()) return mother;
    // A plain name may contain `->`, so in `S->NP VP` the arrow was read as part of the name.
    const arrow = mother.name.indexOf("->");
    if (arrow > 0 && !this.values) {
      cursor.at = mother.at + arrow + "->".length;
      return plainSymbol(mother.name.slice(0, arrow), mother.at);
    }
    if (next === OPEN_SQUARE && !this.values) cursor.fail(messages.bracketOnLeftSide(), cursor.at);
    if (next === OPEN_SQUARE && !mother.features) cursor.fail(messages.spaceBeforeFeatures(mother.name), cursor.at);
    return cursor.unexpected(messages.expectedArrow);
  }

  private alternative(mother: RuleSymbol, at: number): void {
    const { cursor, parts } = this;
    const start = parts.size;
    let symbol: RuleSymbol | undefined;
    let usable = true;
    let probability: number | undefined;
    for (let next = cursor.skipSpace(); !endsAlternative(next); next = cursor.skipSpace()) {
      const partAt = cursor.at;
      if (isQuote(next)) {
        const word = readWord(cursor);
        if (!word) {
          cursor.report(messages.emptyWord(mother.name), partAt, cursor.at - partAt);
          usable = false;
        }
        parts.push({ kind: "word", word, at: partAt });
        symbol = undefined;
      } else if (next === OPEN_SQUARE && !this.values) {
        const earlier = probability;
        probability = readProbability(cursor);
        if (earlier !== undefined) cursor.report(messages.secondProbability(), partAt, cursor.at - partAt);
      } else {
        if (next === OPEN_SQUARE) this.checkBracket(symbol);
        symbol = this.symbol() ?? this.noPart();
        parts.push(symbol);
      }
    }
    this.tags.endAlternative();
    const written = parts.takeFrom(start);
    if (usable) this.declare(mother, written, at, probability);
    // An alternative with an empty word never matches, but its probability counts in its category's sum.
    else if (probability !== undefined) this.declare(mother, [plainSymbol("''", at)], at, probability);
    else this.declare(mother, undefined, at, undefined);
  }

  /** Brackets with no name before them are a category of their own, but are more often a mistake. */
  private checkBracket(previous: RuleSymbol | undefined): void {
    const { cursor } = this;
    const { at } = cursor;
    if (cursor.skip(PROBABILITY)) cursor.fail(messages.probabilityWithFeatures(), at, cursor.at - at);
    if (previous && !previous.features) cursor.report(messages.detachedFeatures(previous.name), at);
  }

  private noPart(): never {
    const { cursor } = this;
    const { at } = cursor;
    if (cursor.skipArrow()) cursor.fail(messages.secondArrow(), at, cursor.at - at);
    if (cursor.text[at] === "]") cursor.fail(messages.unopenedBracket("]"), at);
    return cursor.unexpected(messages.expectedPart);
  }

  private symbol(): RuleSymbol | undefined {
    if (this.values) return this.values.symbol();
    const { at } = this.cursor;
    const name = this.cursor.take(PLAIN_NAME);
    return name ? plainSymbol(name, at) : undefined;
  }

  /** `parts` is undefined for an alternative that can never match. It may still give the start symbol. */
  private declare(
    mother: RuleSymbol,
    parts: RulePart[] | undefined,
    at: number,
    probability: number | undefined,
  ): void {
    const { source } = this;
    const { rules, entries, parameters } = this.declarations;
    const { category, features } = mother;
    const word = parts?.length === 1 && parts[0].kind === "word" ? parts[0].word : undefined;
    const isFirst = rules.length === 0 && entries.length === 0;
    if (isFirst && (features || word || !parts)) parameters.start ??= { source, at, symbol: asStartSymbol(mother) };
    if (word) {
      const body: readonly Constraint[] = features
        ? [{ kind: "equation", path: NONE, value: features, at: mother.at }]
        : NONE;
      entries.push({ source, at, origin: "rule", word, category, body, probability });
    } else if (parts) rules.push({ source, at, mother, parts, constraints: NONE, operations: NONE, probability });
  }
}

/** Reads `[0.25]`, with the cursor on the opening bracket. */
function readProbability(cursor: Cursor): number {
  const { at } = cursor;
  const written = cursor.take(PROBABILITY);
  if (!written) {
    const found = cursor.take(BRACKETED);
    cursor.fail(found ? messages.expectedProbability(found) : messages.unclosedBracket("[", "]"), at, found.length);
  }
  const number = written.slice(1, -1).trim();
  const probability = Number(number);
  if (probability > 1) cursor.fail(messages.probabilityAboveOne(number), at, written.length);
  if (probability === 0 && /^[0.]*[1-9]/.test(number))
    cursor.fail(messages.tinyProbability(number), at, written.length);
  return probability;
}

function endsAlternative(code: number): boolean {
  return code === NEWLINE || isBar(code) || code === HASH;
}

function isBar(code: number): boolean {
  return code === BAR || code === WIDE_BAR;
}
