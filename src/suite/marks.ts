/** What may stand before a sentence: a comment sign, an example's number, and a judgment. */
import { judgmentAsComment } from "../messages/suites.js";
import { isSkipped, sentenceOf } from "../words/sentence.js";
import type { Vocabulary } from "../words/vocabulary.js";
import { faultAt, type InputFault, type InputLine, type Judgment } from "./item.js";

/** `(1)`, `[2.3]`, `(4a')`, `5.`, `6b)` */
const NUMBER = /\d+(?:[.-]\d+)*(?:\.?[a-z])?['’′]*/.source;
/** `a.`, `(b)`, `c')`, `iv.` A capital is left alone, since it may be someone's initial. */
const LETTER = /(?:[ivx]{2,5}|[a-z])['’′]*/.source;
const label = (name: string): string => String.raw`(?:\(${name}\)\.?|\[${name}\]|${name}[.)](?=[\s*∗＊?#%]|$))\s*`;
const LABELS = new RegExp(`^(?=.)(${label(NUMBER)})?(?:${label(LETTER)}){0,2}`);

/** NLTK's marks. `10:30` is a word, not a count. */
const STATED = /^(?:(\d+)\s*:(?!\d)|(true|false)\s*:)\s*/i;
const SIGNS = /^(?:[*∗＊?]|\(\?+\))+\s*/;
/** Adds the rarer signs, which count as judgments only where the lexicon has no word that starts the same way. */
const RARE_SIGNS = /^(?:[*∗＊?#%✓✔]|\(\?+\))+\s*/;
/** This many words of a line are enough to tell how it starts. */
const MAX_WORDS_LOOKED_UP = 40;

export interface MarkedSentence {
  readonly sentence: string;
  readonly expected: Judgment | undefined;
}

/** The judgment that signs such as `*` and `??` stand for. Odd meaning (`#`) and dialect (`%`) count as unsure. */
export function judgmentOfSigns(signs: string): Judgment | undefined {
  if (RARE_SIGNS.exec(signs)?.[0] !== signs) return undefined;
  return /[?#%]/.test(signs) ? "unsure" : /[✓✔]/.test(signs) ? "good" : "bad";
}

/** Reads the marks of one file. What the lexicon knows as words is left in the sentence. */
export class Marks {
  private hasNumberedExamples = false;

  constructor(private readonly vocabulary: Vocabulary) {}

  /** Whether the line is blank or a comment. */
  isSkipped(line: string): boolean {
    return isSkipped(this.vocabulary.lexicon, line) || (/^\s*%/.test(line) && !this.startsWithWord(line));
  }

  /** A warning if a skipped line, such as `#dogs walk`, may have been meant as a judged sentence. */
  warningsForSkipped(place: InputLine, comment = place.text): InputFault[] {
    const [start, sign] = /^\s*([#%])[*∗＊?]*(?=[^\s#%])/.exec(comment) ?? [];
    if (!start) return [];
    const { tokens, unknown } = this.wordsOf(comment.slice(start.length));
    const isSentence = tokens.length > 0 && (unknown[0] !== 0 || 2 * unknown.length <= tokens.length);
    return isSentence ? [faultAt(place, judgmentAsComment(sign), comment.trim())] : [];
  }

  /** Whether the line is only a number in brackets, which heads the lettered examples below it. */
  isHeading(line: string): boolean {
    return /^\s*[([]\d/.test(line) && this.withoutNumber(line) === "";
  }

  /** The text without the number or letter of an example, as in `(1) a. Kim left`. */
  withoutNumber(line: string): string {
    const text = line.trimStart();
    const [labels, number] = LABELS.exec(text) ?? [];
    // Without a number, "a." by itself is a sentence of one word.
    if (!labels || (!number && labels === text) || this.startsWithWord(text)) return line;
    if (number || !this.hasNumberedExamples) {
      const { tokens, unknown } = this.wordsOf(text);
      if (!unknown.some((index) => tokens[index].at < labels.length)) return line;
    }
    this.hasNumberedExamples ||= Boolean(number);
    return text.slice(labels.length);
  }

  /** Takes the number and the judgment off a trimmed text. No further mark is read after `2:`, `true:` or `false:`. */
  read(marked: string): MarkedSentence {
    const text = this.withoutNumber(marked);
    const [stated, count, truth] = STATED.exec(text) ?? [];
    if (stated && (count || !this.startsWithWord(text))) {
      const expected = count ? BigInt(count) : truth.toLowerCase() === "true" ? "good" : "bad";
      return { sentence: text.slice(stated.length), expected };
    }
    const common = SIGNS.exec(text)?.[0] ?? "";
    const all = RARE_SIGNS.exec(text)?.[0] ?? "";
    const signs = all.length > common.length && !this.startsWithWord(text.slice(common.length)) ? all : common;
    if (!signs) return { sentence: text, expected: undefined };
    const rest = text.slice(signs.length);
    return { sentence: text === marked ? this.withoutNumber(rest) : rest, expected: judgmentOfSigns(signs) };
  }

  private startsWithWord(text: string): boolean {
    const first = /\S+/.exec(text)?.[0] ?? "";
    return first === "" || this.vocabulary.lexicon.has(first.normalize("NFC"));
  }

  private wordsOf(text: string): ReturnType<typeof sentenceOf> {
    const start = text.split(/(?<=\S)(?=\s)/, MAX_WORDS_LOOKED_UP).join("");
    return sentenceOf(this.vocabulary, start, { guess: false });
  }
}
