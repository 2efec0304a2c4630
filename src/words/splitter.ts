/** Splits text that holds no space into known words, in every way that is allowed. */
import { withPlainMarks } from "../grammar/lexicon.js";
import { isSpaceless, startsWithAccent } from "./punctuation.js";
import { isInsideCharacter } from "./speller.js";

/** A word inside the text. From `wordEnd` to `to` stand apostrophes or hyphens that are dropped. */
export interface Part {
  readonly from: number;
  readonly wordEnd: number;
  readonly to: number;
}

export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly isKnown: boolean;
}

export class Splitter {
  /** Whether the text has a place where it can be cut with no apostrophe or hyphen near. */
  readonly hasFreeCuts: boolean;
  private readonly isFreeCut: Uint8Array;
  /** For each offset, the first apostrophe or hyphen at or after it. */
  private readonly nextMark: Float64Array;
  private readonly partsAt: (readonly Part[] | undefined)[] = [];

  constructor(
    private readonly text: string,
    private readonly isWord: (word: string) => boolean,
    private readonly maxLength: number,
    /** Cut in any script, not just in those without spaces. */
    private readonly segments: boolean,
  ) {
    this.isFreeCut = new Uint8Array(text.length + 1);
    this.nextMark = new Float64Array(text.length + 1).fill(Infinity);
    let isNextSpaceless = false;
    for (let at = text.length - 1, end = text.length; at >= 0; at--) {
      this.nextMark[at] = /['-]/.test(withPlainMarks(text[at])) ? at : this.nextMark[at + 1];
      if (isInsideCharacter(text, at) || startsWithAccent(text.slice(at, at + 2))) continue;
      const isOwnSpaceless = segments || isSpaceless(text.slice(at, end));
      if (end < text.length && (isOwnSpaceless || isNextSpaceless)) this.isFreeCut[end] = 1;
      isNextSpaceless = isOwnSpaceless;
      end = at;
    }
    this.hasFreeCuts = this.isFreeCut.includes(1);
  }

  /** The parts that belong to some split of the whole stretch, from left to right. */
  partsOf(from = 0, to = this.text.length): Part[] {
    const reached = new Set([from]);
    const parts: Part[] = [];
    for (let at = from; at < to; at++) {
      if (!reached.has(at)) continue;
      for (const part of this.partsFrom(at)) {
        if (part.to > to) continue;
        parts.push(part);
        reached.add(part.to);
      }
    }
    const leadsToEnd = new Set([to]);
    return parts
      .reverse()
      .filter((part) => leadsToEnd.has(part.to) && leadsToEnd.add(part.from))
      .reverse();
  }

  /** For text that has no split: known and unknown stretches in turn, with as few unknown letters as can be. */
  stretches(): Stretch[] {
    const { length } = this.text;
    const unknownFrom = new Int32Array(length + 1);
    const next = new Int32Array(length + 1);
    const isKnownAt = new Uint8Array(length);
    for (let at = length - 1; at >= 0; at--) {
      next[at] = at + 1;
      unknownFrom[at] = unknownFrom[at + 1] + 1;
      for (const { to } of this.partsFrom(at)) {
        const mayEndHere = to === length || this.mayStartAnyWord(to) || this.nextMark[to] === to || isKnownAt[to] === 1;
        if (!mayEndHere || unknownFrom[to] > unknownFrom[at]) continue;
        next[at] = to;
        unknownFrom[at] = unknownFrom[to];
        isKnownAt[at] = 1;
      }
    }
    const stretches: Stretch[] = [];
    for (let at = 0; at < length; at = next[at]) {
      const isKnown = isKnownAt[at] === 1;
      const from = stretches.at(-1)?.isKnown === isKnown ? (stretches.pop() as Stretch).from : at;
      stretches.push({ from, to: next[at], isKnown });
    }
    return stretches;
  }

  private mayStartAnyWord(at: number): boolean {
    return at === 0 || this.isFreeCut[at] === 1 || this.nextMark[at - 1] === at - 1;
  }

  /** Shortest first. Where no word may start otherwise, one that holds an apostrophe or hyphen still may. */
  private partsFrom(from: number): readonly Part[] {
    const { text, nextMark } = this;
    const known = this.partsAt[from];
    if (known) return known;
    const parts: Part[] = [];
    const last = Math.min(text.length, from + this.maxLength);
    for (let end = this.mayStartAnyWord(from) ? from + 1 : nextMark[from] + 1; end <= last; end++) {
      const mayEndHere = end === text.length || this.mayStartAnyWord(end) || nextMark[end] - end < this.maxLength;
      if (!mayEndHere || !this.isWord(text.slice(from, end))) continue;
      parts.push({ from, wordEnd: end, to: end });
      let afterMarks = end;
      while (nextMark[afterMarks] === afterMarks) afterMarks++;
      if (afterMarks === end || afterMarks === text.length) continue;
      // In segmented text a mark that is a word is a sign, as in 3-2, and may not be dropped.
      if (!this.segments || !this.isWord(text[end])) parts.push({ from, wordEnd: end, to: afterMarks });
    }
    this.partsAt[from] = parts;
    return parts;
  }
}
