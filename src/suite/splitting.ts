/** Finds the sentences in a line of running text. */
import type { Lexicon } from "../grammar/lexicon.js";

/** Each step of `Intl.Segmenter` takes time in proportion to the whole text, so a long line is segmented in parts. */
const CHARACTERS_IN_A_PART = 2000;

/** Built on first use, since their Unicode tables take milliseconds to load. */
let tools: { readonly innerStop: RegExp; readonly segmenter: () => Intl.Segmenter } | undefined;

/** Unicode's sentence boundaries, except after an abbreviation that the lexicon has, such as `Dr.` */
export function sentencesIn(lexicon: Lexicon, line: string): string[] {
  tools ??= newTools();
  if (!tools.innerStop.test(line)) return [line];
  if (!tools.innerStop.test(withoutAbbreviations(lexicon, line))) return [line.trim()];
  // Unicode ends no sentence before a small letter or a question mark, but linguists' examples may start with either.
  const capitalized = line.replace(/(?<=[.?!]["'’”)]?\s{1,9})(?:\p{Ll}|\?+(?=[^\s?]))/gu, (start) =>
    "A".repeat(start.length),
  );
  const sentences: string[] = [];
  let start = 0;
  let previous = 0;
  for (const end of sentenceEnds(tools.segmenter(), capitalized)) {
    const last =
      line
        .slice(previous, end)
        .trimEnd()
        .split(/[\s*?("“‘]/)
        .at(-1) ?? "";
    previous = end;
    if (end < line.length && isAbbreviation(lexicon, last)) continue;
    sentences.push(line.slice(start, end).trim());
    start = end;
  }
  return sentences.filter(Boolean);
}

function isAbbreviation(lexicon: Lexicon, word: string): boolean {
  return /[^.]\.$/.test(word) && lexicon.wordsLike(word).length > 0;
}

/** Drops the full stops that plainly end no sentence, so that most lines need no segmenter. */
function withoutAbbreviations(lexicon: Lexicon, line: string): string {
  return line
    .replace(/(?<!\S)[a-z][a-z.]*(?= \w)/gi, (word) => (isAbbreviation(lexicon, word) ? word.slice(0, -1) : word))
    .replace(/(?<=[a-z])\.(?=[a-z])/gi, "");
}

function newTools(): NonNullable<typeof tools> {
  let segmenter: Intl.Segmenter | undefined;
  const stop = String.raw`\p{Sentence_Terminal}`;
  return {
    innerStop: new RegExp(String.raw`${stop}\s*[^\s${stop}]`, "u"),
    // A fixed locale gives the same sentences on every machine.
    segmenter: () => (segmenter ??= new Intl.Segmenter("en", { granularity: "sentence" })),
  };
}

function* sentenceEnds(segmenter: Intl.Segmenter, text: string): Generator<number> {
  let length = CHARACTERS_IN_A_PART;
  for (let start = 0; ; ) {
    let end = start;
    for (const { index } of segmenter.segment(text.slice(start, start + length))) {
      end = start + index;
      if (index > 0) yield end;
      if (index > CHARACTERS_IN_A_PART) break;
    }
    if (end === start && start + length >= text.length) return yield text.length;
    length = end === start ? 2 * length : CHARACTERS_IN_A_PART;
    start = end;
  }
}
