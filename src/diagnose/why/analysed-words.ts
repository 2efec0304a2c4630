/** What `why` says of words that came with their analyses. */
import type { Grammar } from "../../grammar/grammar.js";
import { ANY, categoryName } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import { categoriesInNoRule, unanalysedWord } from "../../messages/ana.js";
import { fileAndLine, type Location } from "../../messages/source.js";
import { FAILED } from "../../notation/ana/entries.js";
import type { Descriptor, EntryDeclaration } from "../../notation/declarations.js";
import { groupedBy } from "../../support/groups.js";
import { type Sentence, unusableWordsOf } from "../../words/sentence.js";
import type { Cause, Span, TracedValue } from "./explanation.js";

const MAX_WORDS_NAMED = 10;

/** What rules out every parse of analysed words before any rule is tried. Empty for other sentences. */
export function analysedWordCauses(grammar: Grammar, sentence: Sentence): Cause[] {
  if (!sentence.analysed) return [];
  return [...unusableWordCauses(grammar, sentence).slice(0, MAX_WORDS_NAMED), ...categoryCauses(grammar, sentence)];
}

/** The words whose categories stand in no rule. A text often names its categories otherwise than the grammar does. */
function categoryCauses({ dots, rules, store }: Grammar, { matches, tokens }: Sentence): Cause[] {
  const named = new Set(dots.map(({ category }) => category));
  if (named.has(ANY)) return [];
  const values = matches.flatMap((own, index): TracedValue[] => {
    // A late entry's store has all the grammar's atoms, under the same numbers.
    if (own.some(({ entry }) => named.has(entry.category) || entry.declaration?.category === FAILED)) return [];
    const word = tokens[index].text;
    return [...groupedBy(own, ({ entry }) => entry.category).values()].map(([{ entry }]) => {
      const { source, analysed } = entry.declaration as Required<EntryDeclaration>;
      const value = categoryName((entry.store ?? store).symbols, entry.category);
      const from = analysisSource(entry, word, undefined, { source, at: analysed.descriptors[0]?.at ?? 0 });
      return { value, word, span: [index, index + 1], ...(from as NonNullable<typeof from>) };
    });
  });
  if (values.length === 0) return [];
  // A rule such as V -> V Aux does not make V a category of phrases only.
  const founding = rules.filter(({ category, dots }) => dots.every((dot) => dot.category !== category));
  const phrasal = new Set(founding.map(({ category }) => category));
  const lexical = [...named].filter((it) => !phrasal.has(it)).map((it) => categoryName(store.symbols, it));
  const names = [...new Set(values.map(({ value }) => value))];
  const { message, hint } = categoriesInNoRule(names, lexical);
  const span = values[0].span as Span;
  return [
    {
      kind: "no-rule",
      span,
      message,
      marks: { focus: span },
      values: values.slice(0, MAX_WORDS_NAMED),
      details: [hint],
    },
  ];
}

/** A cause for each word that has no analysis, or none that can be used. A grammar may have rules for the former. */
function unusableWordCauses({ dots, store }: Grammar, sentence: Sentence): Cause[] {
  const takesFailedWords = dots.some(({ category }) => category === store.symbols.knownAtom(FAILED));
  return unusableWordsOf(sentence).flatMap(({ index, word, fault, place, clashes }): Cause[] => {
    if (takesFailedWords && fault !== "clashes") return [];
    const span = [index, index + 1] as const;
    const { message, hint } = unanalysedWord(word, fault);
    const details = [...clashes.map((clash) => `${clash.message}  (${fileAndLine(clash)})`), hint];
    return [
      { kind: "unknown-word", span, message: `${message}  (${place})`, marks: { focus: span }, values: [], details },
    ];
  });
}

/** `< n dog > PL`, after its number if the word has several. Undefined for an entry that is not from analysed text. */
export function analysisText({ declaration }: Entry): string | undefined {
  const { record, index = 0 } = declaration?.analysed ?? {};
  const text = record?.analyses[index]?.a.trim().normalize("NFC");
  return record && text && (record.analyses.length > 1 ? `analysis ${index + 1}: ${text}` : text);
}

/**
 * Where in an .ana file a value came from. `written` is where the value itself stands: in a template, or in the record
 * for a value such as the gloss.
 */
export function analysisSource(
  entry: Entry,
  word: string,
  descriptor: Descriptor | undefined,
  written: Location | undefined,
): Pick<TracedValue, "location" | "supplier" | "analysis" | "descriptor"> | undefined {
  const { declaration } = entry;
  const text = analysisText(entry);
  if (!declaration?.analysed || !text) return undefined;
  const { source, analysed } = declaration;
  const analysis = analysed.record.analyses[analysed.index].a.trim().normalize("NFC");
  const whole = `"${word}", ${text}`;
  if (!descriptor) return { location: written?.source === source ? written : declaration, supplier: whole, analysis };
  const kind = descriptor.marker === "cat" ? "category" : descriptor.marker === "p" ? "property" : "descriptor";
  const supplier = `the ${kind} ${descriptor.name} of ${whole}`;
  return { location: { source, at: descriptor.at }, supplier, analysis, descriptor: descriptor.name };
}
