/** Puts edits into words: as repairs, and as causes. */
import type { Analysis } from "../../earley/forest/analysis.js";
import type { Grammar } from "../../grammar/grammar.js";
import { ANY, categoryName } from "../../grammar/layout.js";
import { ruleText } from "../../grammar/rule-text.js";
import * as say from "../../messages/repairs.js";
import { fileAndLine } from "../../messages/source.js";
import { isSpaceless } from "../../words/punctuation.js";
import { type Sentence, wordsOf } from "../../words/sentence.js";
import type { Account } from "./accounts.js";
import type { Edit } from "./edits.js";
import type { Cause, Repair, Span } from "./explanation.js";
import type { Suspect } from "./ranking.js";
import { categoryOf, isAffixNode, outsideWords } from "./word-nodes.js";

/** Says whether a line parses, when it is read as the user's own was. */
export type Check = (text: string) => boolean;

/** As much of an edit as it takes to write the sentence out. */
export type Change = Pick<Edit, "kind" | "span" | "middle"> & { readonly word?: { readonly text: string } };

export const MAX_REPAIRS = 5;
/** At one place, this many words are checked before the place is given up. */
const MAX_WORDS_CHECKED = 3;

/** The first of the suspect's edits whose sentence parses once it is written out, since text may split differently. */
export function repairOf(sentence: Sentence, { edits }: Suspect, parses: Check): Repair | undefined {
  for (const edit of edits.slice(0, MAX_WORDS_CHECKED)) {
    const repair = repairBy(sentence, edit, parses);
    if (repair) return repair;
  }
  return undefined;
}

export function repairBy(sentence: Sentence, edit: Change, parses: Check): Repair | undefined {
  const mended = mendedText(sentence, [edit], parses);
  if (mended === undefined) return undefined;
  return { kind: edit.kind, span: edit.span, sentence: mended, change: changeText(sentence, edit) };
}

/** The sentence with the edits made, spaced as it was typed if that parses, and else with a space between all words. */
export function mendedText(sentence: Sentence, edits: readonly Change[], parses: Check): string | undefined {
  const { text, tokens } = sentence;
  const startOf = (index: number): number => (index < tokens.length ? tokens[index].at : endOf(index - 1));
  const endOf = (index: number): number => (index < 0 ? 0 : tokens[index].at + tokens[index].text.length);
  const typed = (start: number, end: number): string => text.slice(startOf(start), endOf(end - 1));
  const space = /\s/.test(text.trim()) || !isSpaceless(text) ? " " : "";
  let asTyped = text;
  const apart = tokens.map((token) => token.text);
  for (const { span, word, middle } of edits.toReversed()) {
    const [start, end] = span;
    const words = word ? [word.text] : middle === undefined ? [] : [typed(middle, end), typed(start, middle)];
    const before = asTyped.slice(0, startOf(start));
    const after = asTyped.slice(start === end ? startOf(start) : endOf(end - 1));
    const put = words.join(space);
    if (start === end) asTyped = before + (start < tokens.length ? put + space : space + put) + after;
    else if (put !== "") asTyped = before + put + after;
    else asTyped = /^\s/.test(after) && !/\S$/.test(before) ? before + after.trimStart() : before.trimEnd() + after;
    apart.splice(start, end - start, ...words);
  }
  return [...new Set([asTyped.trim(), apart.join(" ")])].find(parses);
}

function changeText(sentence: Sentence, { kind, span: [start, end], word, middle = end }: Change): string {
  const typed = wordsOf(sentence, start, middle);
  if (word) return kind === "insert" ? say.insertionText(word.text) : say.replacementText(word.text, typed);
  return kind === "swap" ? say.swapText(typed, wordsOf(sentence, middle, end)) : say.deletionText(typed);
}

/** The cause for an insertion, deletion or swap. `fitting` are the edits that would do at its place, best first. */
export function causeOfEdit(grammar: Grammar, sentence: Sentence, account: Account, fitting: readonly Edit[]): Cause {
  const [{ kind, span, middle, isDouble }] = fitting;
  const [start, end] = span;
  const plain = { kind: "no-rule", span, marks: { focus: span }, values: [], details: [] } as const;
  if (kind === "insert") return { ...plain, ...missingWord(grammar, sentence, account, fitting) };
  const word = wordsOf(sentence, start, middle ?? end);
  if (middle !== undefined) return { ...plain, message: say.swappedWordsText(word, wordsOf(sentence, middle, end)) };
  const isRepeated = sentence.tokens.filter(({ text }) => text.toLowerCase() === word.toLowerCase()).length > 1;
  const context: Span | undefined = isDouble ? [2 * start - end, start] : undefined;
  return { ...plain, message: say.extraWordText(word, isDouble || isRepeated), marks: { context, focus: span } };
}

/** Its span is that of the smallest phrase that holds the missing word and some typed one. */
function missingWord(
  { store, lexicon }: Grammar,
  sentence: Sentence,
  { analyses }: Account,
  [{ span: gap, word }, ...others]: readonly Edit[],
): Partial<Cause> & Pick<Cause, "message"> {
  const [at] = gap;
  const { text = "", categories = [], stems = [] } = word ?? {};
  const isInserted = (node: Analysis): boolean =>
    (node.entry !== undefined || isAffixNode(node)) && node.state.start === at && node.state.end === at;
  let phrase = outsideWords(analyses).find(isInserted) as Analysis;
  const category = categories.includes(categoryOf(phrase)) ? categoryOf(phrase) : categories[0];
  for (const node of analyses.toReversed())
    if (phrase.state.start === phrase.state.end && node.daughters.includes(phrase)) phrase = node;
  const { start, end } = phrase.state;
  const isQuoted = lexicon.isQuotedWord(category);
  const isOnlyWord = stems.length === 1 && others.every((other) => other.word?.text === text);
  const name = category === ANY || isQuoted ? undefined : categoryName(store.symbols, category);
  const side = at < sentence.tokens.length ? "before" : "after";
  const neighbour = side === "before" ? wordAt(sentence, at) : wordsOf(sentence, Math.max(0, at - 1), at);
  const { declaration } = phrase.steps[0].rule;
  return {
    span: [start, end],
    message: say.missingWordText(
      { text, category: name, isOnlyWord: name === undefined ? isOnlyWord : name.toLowerCase() === text.toLowerCase() },
      side,
      neighbour,
    ),
    marks: { context: [start, end], focus: gap },
    rule: declaration,
    details: [say.ruleOfMissingWordText(ruleText(declaration), fileAndLine(declaration))],
  };
}

function wordAt(sentence: Sentence, start: number): string {
  const ends = sentence.matches[start].map(({ end }) => end);
  return wordsOf(sentence, start, ends.length > 0 ? Math.min(...ends) : start + 1);
}
