/** A sentence is a lattice of entries over its tokens. This is the one way into the parser. */
import { type Lexicon, SPACES } from "../grammar/lexicon.js";
import type { WordFault } from "../messages/ana.js";
import type { Diagnostic } from "../messages/diagnostics.js";
import { lineOf } from "../messages/source.js";
import { type AnalysisOptions, FAILED } from "../notation/ana/entries.js";
import { type AnalysedSentence, textOf } from "../notation/ana/records.js";
import { LimitReached } from "../support/limits.js";
import { WHOLE_WORD } from "./forms.js";
import { type Lattice, latticeOf } from "./lattice.js";
import { type Token, Tokenizer } from "./tokenizer.js";
import type { Vocabulary } from "./vocabulary.js";

/** A line of text; or its tokens, each of which is taken whole and matched as written; or words with their analyses. */
export type SentenceInput = string | readonly string[] | AnalysedSentence;

export function isAnalysed(input: SentenceInput): input is AnalysedSentence {
  return typeof input !== "string" && "records" in input;
}

/** The text in which the offsets of a sentence's tokens count. */
export function textOfInput(input: SentenceInput): string {
  return typeof input === "string" ? input : isAnalysed(input) ? textOf(input) : input.join(" ");
}

/** How a sentence is divided into words, and how they are looked up. */
export interface WordOptions extends AnalysisOptions {
  /** Split at white space only, and match words as written. */
  readonly exact?: boolean;
  /** Split text in any script wherever the lexicon allows, as for scripts that are written without spaces. */
  readonly segment?: boolean;
  /**
   * True also tries an unknown word as each kind of entry that many words share. False turns off the grammar's own
   * `Guess` statements.
   */
  readonly guess?: boolean;
}

export interface Sentence extends Lattice {
  /** In NFC. */
  readonly text: string;
  readonly tokens: readonly Token[];
  /** What cut the reading of the words short. The sentence then has no matches, and may lack some tokens. */
  readonly fault?: unknown;
  /** Of analysed words: a record for each token, and what is wrong with their descriptors. */
  readonly analysed?: AnalysedSentence & { readonly warnings: readonly Diagnostic[] };
}

const SPACE = new RegExp(`[${SPACES}]+`);

export function sentenceOf(vocabulary: Vocabulary, input: SentenceInput, options: WordOptions = {}): Sentence {
  if (isAnalysed(input)) return analysedSentenceOf(vocabulary, input, options);
  const given = typeof input === "string" ? undefined : input.map((token) => token.normalize("NFC"));
  const text = given?.join(" ") ?? (input as string).normalize("NFC");
  const tokenizer = new Tokenizer(vocabulary, text, options);
  const { tokens, words } = tokenizer;
  vocabulary.startSentence();
  try {
    if (!given) tokenizer.split();
    let at = 0;
    for (const token of given ?? []) {
      const parts = token.split(SPACE).filter(Boolean);
      tokenizer.addWord(token.trim(), at + token.indexOf(parts[0]), [parts.join(" ")]);
      at += token.length + 1;
    }
    if (tokens.length > vocabulary.grammar.logic.limits.maxWords) throw new LimitReached("maxWords");
    return {
      text,
      tokens,
      ...latticeOf(vocabulary, words, tokens.length, given ? { ...options, exact: true } : options),
    };
  } catch (fault) {
    return { text, tokens, matches: [], unknown: [], guessed: [], fault };
  }
}

function analysedSentenceOf(vocabulary: Vocabulary, input: AnalysedSentence, options: WordOptions): Sentence {
  const tokens: Token[] = [];
  let at = 0;
  for (const { word } of input.records) {
    const text = word.normalize("NFC");
    tokens.push({ text, at });
    at += text.length + 1;
  }
  const warnings: Diagnostic[] = [];
  const bare = { text: textOf(input), tokens, matches: [], unknown: [], guessed: [], analysed: { ...input, warnings } };
  if (tokens.length > vocabulary.grammar.logic.limits.maxWords) return { ...bare, fault: new LimitReached("maxWords") };
  const form = vocabulary.hasAffixes ? WHOLE_WORD : undefined;
  const matches = input.records.map((record, index) =>
    vocabulary.analysedWords
      .entriesOf(input.file, record, options, warnings)
      .map((entry) => ({ entry, end: index + 1, form, text: tokens[index].text })),
  );
  return { ...bare, matches, unknown: [...matches.keys()].filter((index) => matches[index].length === 0) };
}

export interface UnusableWord {
  readonly index: number;
  readonly word: string;
  readonly fault: WordFault;
  /** Its file and line. */
  readonly place: string;
  readonly clashes: readonly Diagnostic[];
}

/** The analysed words that have no entry, or only that of the category `FAIL`. */
export function unusableWordsOf({ analysed, matches, tokens, fault: stopped }: Sentence): UnusableWord[] {
  if (!analysed || stopped) return [];
  return analysed.records.flatMap(({ analyses, damage, line, lines }, index): UnusableWord[] => {
    if (matches[index].some(({ entry }) => entry.declaration?.category !== FAILED)) return [];
    const isOwn = (warning: Diagnostic): boolean => lineOf(warning) >= line && lineOf(warning) < line + lines.length;
    const clashes = analysed.warnings.filter((warning) => warning.code !== "unknown-descriptor" && isOwn(warning));
    const fault = damage
      ? "damaged"
      : analyses.length === 0
        ? "failed"
        : clashes.length > 0
          ? "clashes"
          : "no-category";
    return [{ index, word: tokens[index].text, fault, place: `${analysed.file}:${damage?.line ?? line}`, clashes }];
  });
}

/** The words of a span, for messages: the middle of a long one is left out. A word of several tokens is written whole. */
export function wordsOf({ tokens, matches }: Sentence, start: number, end: number, most = 12): string {
  const words: string[] = [];
  let wordEnd = start;
  for (let index = start; index < Math.min(end, tokens.length); index++) {
    const { text, at } = tokens[index];
    const before = tokens[index - 1];
    if (index < wordEnd && before.at + before.text.length === at) words[words.length - 1] += text;
    else words.push(text);
    for (const match of matches[index] ?? []) if (match.end <= end) wordEnd = Math.max(wordEnd, match.end);
  }
  return (words.length > most ? [...words.slice(0, most / 2), "...", ...words.slice(1 - most / 2)] : words).join(" ");
}

/** Whether a line of a sentence file holds no sentence: it is blank, or a comment. */
export function isSkipped(lexicon: Lexicon, line: string): boolean {
  const first = /\S+/.exec(line)?.[0];
  return first === undefined || ((first[0] === "#" || first[0] === ";") && !lexicon.has(first));
}
