/** Writes productions so that NLTK itself reads them, which is stricter than this project's reader. */

import { type Expression, isSequence } from "../features/terms/expression.js";
import { printExpression } from "../features/terms/print.js";
import type { Grammar } from "../grammar/grammar.js";
import { beyondNltk, wordBeyondNltk } from "../messages/convert.js";
import type { Diagnostics, Message } from "../messages/diagnostics.js";
import type { Location } from "../messages/source.js";
import {
  type AtomValue,
  type Feature,
  type MatrixValue,
  NLTK_CATEGORY,
  NLTK_SLASH,
  type RulePart,
  type RuleSymbol,
  type Value,
} from "../notation/declarations.js";
import { equationsIn, leavesOf } from "../notation/traversal.js";
import { UNPRINTABLE, visible } from "../support/terminal-text.js";
import { replayable } from "./productions.js";
import { Renaming } from "./renaming.js";

export interface NltkRule {
  readonly location: Location;
  readonly name?: string;
  readonly mother: RuleSymbol;
  readonly parts: readonly RulePart[];
}

export interface NltkGrammar {
  /** What a reader of the file needs to be told, once `rules` have been gone through. */
  readonly notes: () => readonly string[];
  readonly start: { readonly location: Location; readonly symbol: RuleSymbol } | undefined;
  readonly rules: Iterable<NltkRule>;
}

const LIST_LENGTH = "*length*";
const BARE_ATOM = /^(?!(?:None|True|False)$)[a-zA-Z_]\w*$|^(?:0|-?[1-9]\d*)$/;

/** Whether the grammar writes features in brackets on its symbols, and so needs no translation to become `.fcfg`. */
export const hasBrackets = (grammar: Grammar): boolean => grammar.declarations.conventions.featureSyntax === "brackets";

/** The productions of a grammar that has brackets already. */
export function ownRulesOf({ declarations }: Grammar, start: NltkGrammar["start"]): NltkGrammar {
  function* rules(): Generator<NltkRule> {
    for (const location of declarations.rules) yield { location, mother: location.mother, parts: location.parts };
    for (const location of declarations.entries) {
      const { category, body, word, at } = location;
      const features = equationsIn(body)[0]?.value;
      const mother: RuleSymbol = { kind: "symbol", name: category ?? "X", category, features, at };
      yield { location, mother, parts: [{ kind: "word", word, at }] };
    }
  }
  return { notes: () => [], start, rules: replayable(rules) };
}

export class FcfgWriter {
  private readonly categories: Renaming;
  private readonly labels: Renaming;
  private readonly isUntranslated: boolean;
  /** Python holds True equal to 1 and False to 0, so beside signs those two numbers are written as strings. */
  private readonly quotesBits: boolean;
  /** The tags of the symbol being written. In NLTK a tag cannot reach from one symbol to another. */
  private readonly tags = new Map<string, number>();
  private location: Location | undefined;

  constructor(
    grammar: Grammar,
    private readonly written: NltkGrammar,
    private readonly diagnostics: Diagnostics,
  ) {
    const { symbols } = grammar.store;
    this.categories = new Renaming((name) => symbols.knownAtom(name) !== undefined);
    this.labels = new Renaming((name) => symbols.knownLabel(name) !== undefined);
    this.isUntranslated = hasBrackets(grammar);
    this.quotesBits = !this.isUntranslated && ["+", "-"].some((sign) => symbols.knownAtom(sign) !== undefined);
  }

  head(heading: string): string {
    const notes = [...this.written.notes(), ...this.categories.notes("category"), ...this.labels.notes("feature")];
    return `${[heading, ...notes].map((line) => `# ${line}\n`).join("")}\n`;
  }

  *body(): Generator<string> {
    const { start, rules } = this.written;
    this.location = start?.location;
    if (start) yield `% start ${this.symbol(start.symbol)}\n`;
    let previous: NltkRule | undefined;
    for (const rule of rules) {
      this.location = rule.location;
      const opensNamedRule = rule.name !== undefined && rule.location !== previous?.location;
      if (opensNamedRule || rule.mother.name !== previous?.mother.name) yield "\n";
      if (opensNamedRule) yield `# ${visible(rule.name.replace(/\s+/g, " "))}\n`;
      const parts = leavesOf(rule.parts).map((it) => (it.kind === "word" ? this.word(it.word) : this.symbol(it)));
      yield `${[this.symbol(rule.mother), "->", ...parts].join(" ")}\n`;
      previous = rule;
    }
  }

  private refuse(message: Message, at?: number): void {
    const location = this.location as Location;
    this.diagnostics.report(message, location.source, at ?? location.at);
  }

  /** NLTK has no entries of several words, so each word is quoted by itself. */
  private word(word: string): string {
    const quoted = word.split(" ").map((part) => {
      if (part.includes("'") && part.includes('"')) this.refuse(wordBeyondNltk(part));
      return part.includes("'") ? `"${part}"` : `'${part}'`;
    });
    return quoted.join(" ");
  }

  private category(name: string): string {
    return this.categories.spell(name, name.replaceAll("'", "bar").replace(/[^\p{L}\p{N}_-]/gu, "_"));
  }

  private symbol({ category, features }: RuleSymbol): string {
    this.tags.clear();
    const name = category === undefined ? "" : this.category(category);
    return features ? this.value(features, name, true) : name;
  }

  /** A matrix that stands as a category needs no brackets, and only there may it have a slash without them. */
  private value(value: Value, name = "", isCategory = false): string {
    if (value.kind === "atom") return this.atom(value);
    if (value.kind === "matrix") return this.matrix(value, name, isCategory);
    if (value.kind === "expression") return this.expression(value.expression, value.embedded);
    if (value.kind !== "tag") throw new Error(`NLTK's notation has no ${value.kind}`);
    if (value.name[0] === "?") return value.name;
    if (value.value) {
      this.tags.set(value.name, this.tags.size + 1);
      return `(${this.tags.size})${this.value(value.value, name)}`;
    }
    if (!this.tags.has(value.name)) this.refuse(beyondNltk("tag"), value.at);
    return `->(${this.tags.get(value.name)})`;
  }

  private matrix({ features }: MatrixValue, name: string, isCategory: boolean): string {
    const special = (label: string): Value | undefined =>
      this.isUntranslated ? features.find((feature) => feature.label === label)?.value : undefined;
    const [type, slash, length] = [NLTK_CATEGORY, NLTK_SLASH, LIST_LENGTH].map(special);
    const seen = new Set<string>();
    for (const { label, at } of features)
      if (seen.has(label) || !seen.add(label)) this.refuse(beyondNltk("repeat"), at);
    const isPrefix = !name && (type?.kind === "atom" || type?.kind === "tag");
    const prefix = isPrefix ? (type.kind === "atom" ? this.category(type.text) : type.name) : name;
    const inner = features
      .filter(({ value }) => !(isPrefix && value === type) && value !== slash && value !== length)
      .map((feature) => (length ? this.value(feature.value) : this.feature(feature)));
    const brackets = inner.length === 0 && prefix && isCategory ? "" : `[${inner.join(", ")}]`;
    return `${prefix}${brackets}${slash ? `/${this.value(slash, "", true)}` : ""}`;
  }

  private feature({ label, value }: Feature): string {
    const spelling = label.replaceAll("'", "bar").replace(/^[+*?/]|[\p{C}\s()<>"=[\],→\\-]/gu, "_");
    const name = this.isUntranslated ? label : this.labels.spell(label, spelling);
    if (value.kind === "atom" && !value.quoted && (value.text === "+" || value.text === "-")) return value.text + name;
    const text = this.value(value);
    return text.startsWith("->") ? name + text : `${name}=${text}`;
  }

  private atom({ text, quoted }: Pick<AtomValue, "text" | "quoted">): string {
    if (!quoted && (text === "+" || text === "-")) return text === "+" ? "True" : "False";
    const isBare = BARE_ATOM.test(text) || (this.isUntranslated && text === "None");
    if (isBare && !quoted && !(this.quotesBits && (text === "0" || text === "1"))) return text;
    const code = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return `'${text.replace(/['\\]/g, "\\$&").replace(UNPRINTABLE, code)}'`;
  }

  private expression(expression: Expression, embedded?: ReadonlyMap<string, Value>, isMember = false): string {
    if (expression.kind === "constant") return this.atom(expression);
    if (expression.kind === "hole" && isMember && expression.name[0] !== "@") {
      const matrix = embedded?.get(expression.name);
      return matrix ? this.value(matrix) : expression.name;
    }
    if (!isSequence(expression)) return `<${printExpression(expression)}>`;
    const items = expression.items.map((item) => this.expression(item, embedded, true));
    const inside = items.join(expression.joined ? " + " : ", ") || "/";
    return expression.kind === "set" ? `{${inside}}` : `(${inside})`;
  }
}
