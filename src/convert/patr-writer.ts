/** Writes declarations as one PATR file, with the lexicon as Word statements. */

import type { Grammar } from "../grammar/grammar.js";
import { ANY } from "../grammar/layout.js";
import { commentInLetters, openEntryBeyondPatr, wordBeyondPatr } from "../messages/convert.js";
import type { Diagnostics, Message } from "../messages/diagnostics.js";
import type { Location } from "../messages/source.js";
import type {
  Constraint,
  Declarations,
  EntryDeclaration,
  Formula,
  Operation,
  Parameters,
  RuleDeclaration,
  RulePart,
  RuleSymbol,
  Value,
} from "../notation/declarations.js";
import { leavesOf } from "../notation/traversal.js";
import { checkMemory } from "../support/memory.js";
import { visible } from "../support/terminal-text.js";
import { PatrSpelling } from "./patr-spelling.js";
import { guessHead, lettersLines, spellingLines } from "./word-statements.js";

export interface PatrGrammar {
  /** What a reader of the file needs to be told, once `rules` and `entries` have been gone through. */
  readonly notes: () => readonly string[];
  readonly start: RuleSymbol;
  /** The templates, types and other statements. Its own rules and entries are not read. */
  readonly declarations: Declarations;
  readonly rules: Iterable<RuleDeclaration>;
  readonly entries: Iterable<EntryDeclaration>;
}

/** The statements of a grammar that is in the PATR or textbook notation already. */
export function ownStatementsOf({ declarations }: Grammar, start: RuleSymbol): PatrGrammar {
  const { rules, entries } = declarations;
  // A lexicon file's entries replace the Word statements for the same word.
  const stated = new Set(
    entries.some(({ origin }) => origin === "lexicon")
      ? entries.flatMap(({ origin, word }) => (origin === "word-statement" ? word : []))
      : [],
  );
  const replaced = new Set(
    entries.filter(({ origin, word }) => origin === "lexicon" && stated.has(word)).map(({ word }) => word),
  );
  const inUse = entries.filter(({ origin, word }) => origin !== "word-statement" || !replaced.has(word));
  return { notes: () => [], start, declarations, rules, entries: inUse };
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

export class PatrWriter {
  private readonly spelling: PatrSpelling;
  /** The spelling of each symbol of the rule being written. */
  private readonly symbols = new Map<string, string>();
  private location: Location | undefined;

  constructor(
    private readonly grammar: Grammar,
    private readonly written: PatrGrammar,
    private readonly diagnostics: Diagnostics,
  ) {
    this.spelling = new PatrSpelling(grammar);
    for (const { mother, parts } of written.rules) {
      for (const part of [mother, ...leavesOf(parts)]) if (part.kind === "symbol") this.category(part);
    }
  }

  head(heading: string): string {
    const { spelling } = this;
    return [heading, ...this.written.notes(), ...spelling.notes()]
      .map((line) => `${spelling.comment} ${line}\n`)
      .join("");
  }

  *body(): Generator<string> {
    const { spelling } = this;
    const { start, declarations, rules, entries } = this.written;
    const named = (keyword: string, { name }: { name: string }): string => `${keyword} ${spelling.name(name)}`;
    this.symbols.clear();
    yield `\n${[`Parameter Start symbol is ${this.category(start)}`, ...this.parameters(declarations.parameters)].join("\n")}\n`;
    yield* this.each(declarations.types, (type) => {
      const parents = type.parents.map(({ name }) => ` ${spelling.name(name)}`).join("");
      const head = `${named("Type", type)}${parents && ` is${parents}`}`;
      return [type.body.length > 0 ? `${head} has` : `${head}.`, ...this.constraints(type.body)];
    });
    yield* this.each(declarations.templates, (it) => [`${named("Let", it)} be`, ...this.constraints(it.body)]);
    yield* this.each(declarations.lexicalRules, (it) => [
      `${named("Define", it)} as`,
      ...this.constraints(it.assignments),
    ]);
    yield* this.each(declarations.namedTests, (it) => [`${named("Constraint", it)} is ${this.formula(it.formula)}`]);
    yield* this.each(declarations.letters, (it) => this.uncommented(lettersLines(it)));
    yield* this.each(declarations.spellings, (it) => this.uncommented(spellingLines(it)));
    yield* this.each(rules, (rule) => this.rule(rule));
    yield* this.each(declarations.guesses, (it) => [
      ...this.uncommented([guessHead(it)]),
      ...this.constraints(it.body),
    ]);
    let opening = "\nLexicon words.\n";
    for (const statement of this.each(entries, (entry) => this.entry(entry, declarations))) {
      yield opening + statement;
      opening = "";
    }
  }

  private *each<One extends Location>(all: Iterable<One>, write: (one: One) => string[]): Generator<string> {
    for (const one of all) {
      checkMemory();
      this.location = one;
      this.symbols.clear();
      const [head, ...body] = write(one);
      yield `\n${[head, ...indented(body)].join("\n")}\n`;
    }
  }

  private category({ category }: RuleSymbol): string {
    return category === undefined ? "X" : this.spelling.category(category);
  }

  private refuse(message: Message): string {
    const { source, at } = this.location as Location;
    this.diagnostics.report(message, source, at);
    return "";
  }

  private uncommented(lines: string[]): string[] {
    const { comment } = this.spelling;
    if (lines.some((line) => line.includes(comment))) this.refuse(commentInLetters(comment));
    return lines;
  }

  private parameters(parameters: Parameters): string[] {
    const label = (name: string | undefined): string | undefined => name && this.spelling.label(name);
    const settings = {
      Restrictor: parameters.restrictor?.map((path) => this.path(path)).join(" "),
      "Attribute order": parameters.attributeOrder?.map(label).join(" "),
      "Category feature": label(parameters.categoryFeature),
      "Lexical feature": label(parameters.lexicalFeature),
      "Gloss feature": label(parameters.glossFeature),
      "RootGloss feature": label(parameters.rootGlossFeature),
      Disjunction: parameters.disjunction,
    };
    return Object.entries(settings).flatMap(([name, value]) => (value ? `Parameter ${name} is ${value}` : []));
  }

  private rule({ name, mother, parts, affix, constraints, operations }: RuleDeclaration): string[] {
    const title = name === undefined ? "" : `{${visible(name.replace(/\s+/g, " "))}} `;
    const suffix = affix ? `+${affix.name ?? 0}` : "";
    const head = `Rule ${title}${this.part(mother)} -> ${this.sequence(parts)}${suffix}`.trimEnd();
    return [head, ...this.constraints(constraints), ...operations.map((operation) => this.operation(operation))];
  }

  private sequence(parts: readonly RulePart[]): string {
    return parts.map((part) => this.part(part)).join(" ");
  }

  private part(part: RulePart): string {
    if (part.kind === "word") return this.word(part.word, true);
    if (part.kind === "group") {
      const inside = part.alternatives.map((parts) => this.sequence(parts)).join(" / ");
      return part.optional ? `(${inside})` : `{${inside}}`;
    }
    const index = part.name.slice((part.category ?? "X").length).replace(/^[_ ]/, "");
    const written = `${this.category(part)}${index && `_${index}`}`;
    this.symbols.set(part.name, written);
    return written;
  }

  private word(word: string, isQuoted: boolean): string {
    return this.spelling.word(word, isQuoted) ?? this.refuse(wordBeyondPatr(word));
  }

  private entry(entry: EntryDeclaration, declarations: Declarations): string[] {
    const { spelling } = this;
    const { lexicon, store } = this.grammar;
    const { word, category, gloss, rootGloss, origin } = entry;
    const { categoryFeature = "cat", glossFeature = "gloss", rootGlossFeature = "rootgloss" } = declarations.parameters;
    const readings = lexicon.entriesOf(word).filter(({ declaration }) => declaration === entry);
    if (origin === "rule" && readings.some((it) => it.category === ANY)) this.refuse(openEntryBeyondPatr(word));
    const lines = [`Word ${this.word(word, false)}:`];
    if (category !== undefined) {
      // A category that the body or a template sets wins over the record's, as it does over a default.
      const givesWay = readings.some((reading) => reading.category !== store.symbols.knownAtom(category));
      lines.push(`${this.path([categoryFeature])} = ${givesWay ? "!" : ""}${spelling.name(category)}`);
      if (declarations.templates.some(({ name }) => name === category)) lines.push(`[${spelling.name(category)}]`);
    }
    if (gloss !== undefined) lines.push(`${this.path([glossFeature])} = ${spelling.name(gloss)}`);
    if (rootGloss !== undefined) lines.push(`${this.path([rootGlossFeature])} = ${spelling.name(rootGloss)}`);
    return [...lines, ...this.constraints(entry.body)];
  }

  private constraints(constraints: readonly Constraint[]): string[] {
    return constraints.flatMap((constraint) => {
      if (constraint.kind === "choice") {
        const alternatives = constraint.alternatives.map((alternative) => this.constraints(alternative));
        if (alternatives.length === 1) return alternatives[0];
        return [...alternatives.flatMap((lines, index) => [index === 0 ? "{" : "/", ...indented(lines)]), "}"];
      }
      const { path, value } = constraint;
      const text = this.value(value, path.at(-1));
      if (path.length > 0) return `${this.path(path)} = ${text}`;
      // An atom gets braces, since a bare name would be read as a template.
      return value.kind === "atom" ? `{${text}}` : text;
    });
  }

  private operation(operation: Operation): string {
    const path = this.path(operation.path);
    if (operation.kind === "test") return `${path} == ${this.formula(operation.formula)}`;
    if (operation.kind === "priority-union") return `${path} <= ${this.value(operation.value, operation.path.at(-1))}`;
    return `${path} = generalize(${operation.of.map(({ labels }) => this.path(labels)).join(" ")})`;
  }

  private formula(formula: Formula, isInner = false): string {
    if (formula.kind === "subsumes") return this.value(formula.value);
    if (formula.kind === "named") return this.spelling.name(formula.name);
    if (formula.kind === "not") return `~${this.formula(formula.formula, true)}`;
    const text = `${this.formula(formula.left, true)} ${formula.kind} ${this.formula(formula.right, true)}`;
    return isInner ? `(${text})` : text;
  }

  private path(labels: readonly string[]): string {
    const symbol = this.symbols.get(labels[0]);
    return `<${labels.map((label, index) => (index === 0 && symbol) || this.spelling.label(label)).join(" ")}>`;
  }

  private value(value: Value, label?: string): string {
    const { spelling } = this;
    switch (value.kind) {
      case "atom":
      case "default":
        return `${value.kind === "default" ? "!" : ""}${this.atom(value.text, label)}`;
      case "matrix": {
        const features = value.features.map((it) => `${spelling.label(it.label)}: ${this.value(it.value, it.label)}`);
        const included = (value.includes ?? []).map((it) =>
          it.kind === "template" ? spelling.name(it.name) : this.value(it),
        );
        return `${value.type === undefined ? "" : spelling.name(value.type)}[${[...included, ...features].join(" ")}]`;
      }
      case "alternatives":
        return `{${value.alternatives.map((alternative) => this.value(alternative, label)).join(" ")}}`;
      case "tag": {
        const gap = value.value?.kind === "atom" || value.value?.kind === "default" ? " " : "";
        return value.value ? `${value.name}${gap}${this.value(value.value, label)}` : value.name;
      }
      case "not":
        return `~${this.value(value.value, label)}`;
      case "path":
        return this.path(value.labels);
      case "template":
        return `[${spelling.name(value.name)}]`;
      case "variable":
        return `^${value.index}`;
      case "expression":
        throw new Error("the PATR notation has no terms");
    }
  }

  /** The reader gives each entry its word as written, so an atom that is to match it cannot be renamed. */
  private atom(text: string, label: string | undefined): string {
    const { store, names, lexicon } = this.grammar;
    const name = this.spelling.name(text);
    const isWord = name !== text && label === store.symbols.labelName(names.lexical) && lexicon.has(text);
    return isWord ? this.refuse(wordBeyondPatr(text)) : name;
  }
}
