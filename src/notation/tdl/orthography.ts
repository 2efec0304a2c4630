/** Letter sets, wild cards, the pairs of `%prefix` and `%suffix`, and irregular forms, as letters and spellings. */
import { pastLimit } from "../../messages/message.js";
import type { Location, Source } from "../../messages/source.js";
import * as say from "../../messages/tdl.js";
import { addTo } from "../../support/groups.js";
import { nearSpellings } from "../../support/near-spellings.js";
import type { SpellingLineDeclaration, WrittenPattern } from "../declarations.js";
import type { ReadContext } from "../reader.js";
import type { Scanner } from "./scanner.js";

type Part = WrittenPattern["parts"][number];

/** `(y ies)`. Its sides have no stars yet. A class is a letter set, `!c`, or a wild card, `?v`. */
interface Pair {
  readonly stem: WrittenPattern;
  readonly form: WrittenPattern;
}

interface AffixRule extends Location {
  readonly name: string;
  readonly isPrefix: boolean;
  readonly pairs: readonly Pair[];
  /** The irregular forms of each stem. */
  readonly irregulars: Map<string, (Location & { readonly form: string })[]>;
}

const LETTERS = /%\s*\(\s*(?:letter-set\s*\(\s*(!\S)|wild-card\s*\(\s*(\?\S))\s+((?:[^)\\\n]|\\.)+)\)\s*\)/iuy;
const AFFIX_KIND = /%\s*(prefix|suffix)/iy;
const PAIR = /(\(\s*)((?:[^\s)\\]|\\.)+)(\s+)((?:[^\s)\\]|\\.)+)\s*\)/y;
const STAR: Part = { kind: "star" };
const MAX_HINTS = 100;

export class Orthography {
  private readonly letters = new Map<string, readonly string[]>();
  /** By their names in lower case. */
  private readonly rules = new Map<string, AffixRule>();

  constructor(private readonly context: ReadContext) {}

  readLetters(scanner: Scanner): void {
    const { source, at } = scanner;
    const [, set, wildCard, written] = scanner.match(LETTERS) ?? scanner.fail(say.expected("letters"));
    const name = (set ?? wildCard).toLowerCase();
    const members = [...written.replace(/\\(.)|\s/gu, "$1")].map((letter) => letter.toLowerCase());
    this.letters.set(name, [...new Set([...(this.letters.get(name) ?? []), ...members])]);
    this.context.declarations.letters.push({ source, at, name, members });
  }

  /** Returns the name and place of the rule's spelling. */
  readAffix(scanner: Scanner, name: string): { name: string; at: number } {
    const { source, at } = scanner;
    const [, kind] = scanner.match(AFFIX_KIND) ?? scanner.fail(say.expected("affix"));
    const pairs: Pair[] = [];
    do {
      const {
        1: opening,
        2: stem,
        3: gap,
        4: form,
        index,
      } = scanner.match(PAIR) ?? scanner.fail(say.expected("affix"));
      const stemAt = index + opening.length;
      pairs.push({ stem: sideOf(stem, stemAt), form: sideOf(form, stemAt + stem.length + gap.length) });
    } while (scanner.next === "(");
    const isPrefix = kind.toLowerCase() === "prefix";
    this.rules.set(name.toLowerCase(), { source, at, name, isPrefix, pairs, irregulars: new Map() });
    return { name, at };
  }

  /** Lines of `form rule stem`. The LKB reads the file as one string, so it may stand between double quotes. */
  readIrregulars(source: Source, ruleSuffix: string): void {
    const { diagnostics } = this.context;
    const isWhole = !diagnostics.hasErrors;
    for (const { 0: line, index: at } of source.text.matchAll(/\S.*/g)) {
      if (line[0] === ";" || line.trim() === '"') continue;
      const fields = line.replace(/\s;.*/, "").trim().toLowerCase().split(/\s+/);
      const [form, name, stem] = fields;
      const rule = this.rules.get(name + ruleSuffix) ?? this.rules.get(name);
      if (fields.length !== 3) diagnostics.report(say.expected("irregular"), source, at, line.length);
      else if (rule) addTo(rule.irregulars, stem, { source, at, form });
      else if (isWhole) {
        const near = diagnostics.all.length < MAX_HINTS ? nearSpellings(name + ruleSuffix, this.rules.keys()) : [];
        diagnostics.report(say.irregularWithoutRule(name + ruleSuffix, near), source, at, line.length);
      }
    }
  }

  /** Declares the spellings. A rule may use letters that are defined after it. */
  finish(): void {
    for (const rule of this.rules.values()) {
      const lines = [...rule.irregulars].map(([stem, forms]): SpellingLineDeclaration => {
        const [{ source, at }] = forms;
        const word = (text: string): WrittenPattern => ({ parts: [{ kind: "text", text }], at, length: text.length });
        const distinct = new Set(forms.map(({ form }) => form));
        return { kind: "change", source, at, stem: word(stem), forms: [...distinct].map(word) };
      });
      for (const pair of rule.pairs) if (this.isUsable(rule, pair)) lines.push(this.lineOf(rule, pair));
      this.context.declarations.spellings.push({ source: rule.source, at: rule.at, name: rule.name, lines });
    }
  }

  private isUsable({ source }: AffixRule, pair: Pair): boolean {
    const { diagnostics, limits } = this.context;
    const missing = [...pair.stem.parts, ...pair.form.parts].flatMap((part) =>
      part.kind === "class" && !this.letters.has(part.name) ? part : [],
    );
    for (const { name, at } of missing) diagnostics.report(say.undefinedLetters(name), source, at, name.length);
    const forms = pair.form.parts.reduce((count, part) => count * this.choicesFor(part, pair).length, 1);
    if (forms > limits.maxExpansions)
      diagnostics.report(pastLimit("this affix", "maxExpansions", limits), source, pair.form.at, pair.form.length);
    return missing.length === 0 && forms <= limits.maxExpansions;
  }

  private lineOf({ source, isPrefix }: AffixRule, pair: Pair): SpellingLineDeclaration {
    const { stem, form } = pair;
    const starred = (side: WrittenPattern, parts: readonly Part[]): WrittenPattern => ({
      ...side,
      parts: isPrefix ? [...parts, STAR] : [STAR, ...parts],
    });
    // Each use of a wild card is a letter of its own, which an index says.
    const stemParts = stem.parts.map((part, index) =>
      part.kind === "class" && part.name[0] === "?" ? { ...part, name: `${part.name}_${index}` } : part,
    );
    let forms: Part[][] = [[]];
    for (const part of form.parts)
      forms = forms.flatMap((before) => this.choicesFor(part, pair).map((choice) => [...before, choice]));
    const written = forms.map((parts) => starred(form, parts));
    return { kind: "change", source, at: stem.at, stem: starred(stem, stemParts), forms: written };
  }

  /** In a form, a letter set repeats the letter that it matched in the stem. Any other class is each of its letters. */
  private choicesFor(part: Part, { stem }: Pair): Part[] {
    if (part.kind !== "class") return [part];
    const isBound = part.name[0] === "!" && stem.parts.some((it) => it.kind === "class" && it.name === part.name);
    return isBound ? [part] : (this.letters.get(part.name) ?? []).map((text) => ({ kind: "text", text }));
  }
}

function sideOf(written: string, at: number): WrittenPattern {
  const pieces = written === "*" ? [] : written.matchAll(/([!?].)|(?:\\.|[^!?\\]|[!?]$)+/gu);
  const parts = Array.from(pieces, ({ 0: text, 1: name, index }): Part => {
    if (name) return { kind: "class", name: name.toLowerCase(), at: at + index };
    return { kind: "text", text: text.replace(/\\(.)/gu, "$1").toLowerCase() };
  });
  return { parts, at, length: written.length };
}
