/** What there is to say about one parsed sentence, apart from its trees. */

import type { ParseResult } from "../../earley/parser.js";
import type { Stopped } from "../../earley/stopped.js";
import { unanalysedWord } from "../../messages/ana.js";
import type { Message } from "../../messages/diagnostics.js";
import { noWords } from "../../messages/lint.js";
import { unknownWordNote } from "../../messages/near-misses.js";
import { CYCLES_LEFT_OUT_OF_TOTAL } from "../../messages/nltk.js";
import { ruleCycle } from "../../messages/parsing.js";
import * as say from "../../messages/results.js";
import { visible } from "../../support/terminal-text.js";
import { nearMissOf } from "../../words/near-misses.js";
import { type Sentence, unusableWordsOf } from "../../words/sentence.js";
import { unquotedWordNote } from "../../words/unquoted-words.js";
import type { Vocabulary } from "../../words/vocabulary.js";
import { quoted } from "../json/structure.js";
import { probabilityJson, probabilityText } from "../probability.js";
import { diagnosticText } from "./diagnostic.js";
import type { Style } from "./style.js";

/** Near spellings take a pass over the lexicon, so a line of gibberish gets them for its first words only. */
const MAX_UNKNOWN_EXPLAINED = 10;

/** `parses` are the members of the `parses` array, as JSON. */
export function resultJson(result: ParseResult, parses: readonly string[]): string {
  const { sentence, status, count, probability, stopped } = result;
  const { text, tokens, unknown, guessed } = sentence;
  const words = tokens.map((token) => quoted(token.text));
  return (
    `{"sentence":${quoted(text)},"tokens":[${words}],"status":"${status}","count":${count ?? null}` +
    `${probabilityJson(probability)},` +
    `"unknown":[${unknown.map((index) => words[index])}],` +
    `"guessed":[${guessed.map((word) => quoted(word.text))}],` +
    `${stopped ? `"limit":${quoted(stopped.message)},` : ""}"parses":[${parses}]}`
  );
}

export function countText({ status, count, sentence }: ParseResult): string {
  if (status === "limit") return say.STOPPED;
  if (status === "unknown-words" && !sentence.analysed) return "no parse (unknown words)";
  return count === 0n ? "no parse" : count === 1n ? "1 parse" : `${count} parses`;
}

/** `countText`, and the sum of the probabilities of the parses if they have any. */
export function summaryText(result: ParseResult): string {
  const { probability, count = 0n } = result;
  if (!probability || count === 0n) return countText(result);
  return `${countText(result)}, ${count > 1n ? "total " : ""}${probabilityText(probability)}`;
}

/** A line for each unknown word. */
export function unknownWordLines(sentence: Sentence, vocabulary: Vocabulary): string[] {
  const { tokens, unknown, analysed } = sentence;
  if (analysed) {
    return unusableWordsOf(sentence).map(({ word, fault, index }) =>
      visible(`${unanalysedWord(word, fault).message} (word ${index + 1}).`),
    );
  }
  const lines = unknown.slice(0, MAX_UNKNOWN_EXPLAINED).map((index) => {
    const { text } = tokens[index];
    const note = unknownWordNote(text, index + 1, nearMissOf(vocabulary, text));
    const unquoted = unquotedWordNote(vocabulary.grammar, text);
    return visible(unquoted ? `${note} ${unquoted}` : note);
  });
  const more = unknown.length - lines.length;
  if (more > 0) lines.push(say.moreUnknownWords(more));
  if (lines.length === 0) return lines;
  const [anyWord] = vocabulary.lexicon.words();
  const { hint } = noWords(vocabulary.grammar.declarations.conventions.wordsAreIn);
  return anyWord === undefined ? [...lines, `The grammar has no words at all. ${hint}`] : lines;
}

export function stoppedText({ reason, rule }: Stopped, style: Style): string {
  if (!rule) return `${style.red(reason.message)}. ${reason.hint}`;
  const { source, at } = rule.declaration;
  return diagnosticText({ ...reason, source, at, length: 1 }, style);
}

/** The warning that a parse came upon a cycle of rules, if it did. */
export function cycleText({ cycle, probability }: ParseResult, style: Style): string | undefined {
  if (!cycle) return undefined;
  const { source, at } = cycle.declaration;
  return diagnosticText({ ...cycleWarning(probability !== undefined), source, at, length: 1 }, style);
}

export function cycleWarning(hasProbability: boolean): Message {
  const warning = ruleCycle();
  return hasProbability ? { ...warning, hint: `${warning.hint} ${CYCLES_LEFT_OUT_OF_TOTAL}` } : warning;
}
