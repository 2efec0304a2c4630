/** What the scripts of the world do with stops, quotes and spaces. */
import { DIRECTION_MARKS } from "../grammar/lexicon.js";
import { plainForm } from "../notation/plain-form.js";

/** The marks that stand for a plain one, if the lexicon has that and not them. */
const PLAIN_MARKS: readonly (readonly [plain: string, others: string])[] = [
  [".", "。．｡۔।॥…։።။។"],
  ["?", "？؟፧\u037e"],
  ["!", "！"],
  ['"', "«»‹›「」『』《》〝〞＂"],
  [",", "，、،"],
];
/** An underscore is punctuation to Unicode, but a letter to those who write grammars. */
const MARK = String.raw`(?:[^\P{P}_]|[${DIRECTION_MARKS}])`;
const SPACELESS_SCRIPTS = ["Han", "Hiragana", "Katakana", "Thai", "Lao", "Khmer", "Myanmar"];

/** Built on first use: as literals, their Unicode tables would cost every run milliseconds. */
function lazyPattern(source: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, "u");
    return pattern;
  };
}

const leadingMarks = lazyPattern(`^${MARK}*`);
const trailingMarks = lazyPattern(`(?<!${MARK})${MARK}*$`);
const spacelessLetter = lazyPattern(`[${SPACELESS_SCRIPTS.map((name) => String.raw`\p{scx=${name}}`).join("")}]`);
const leadingAccent = lazyPattern(String.raw`^\p{M}`);

export function plainMarkOf(mark: string): string {
  return PLAIN_MARKS.find(([, others]) => others.includes(mark))?.[0] ?? plainForm(mark);
}

export function isStop(text: string): boolean {
  return text.length === 1 && ".?!".includes(plainMarkOf(text));
}

/** Whether a mark is passed over wherever it stands, unless the lexicon has it. */
export function isIgnorable(text: string): boolean {
  return text.length === 1 && (plainMarkOf(text) === '"' || new RegExp(`[¿¡${DIRECTION_MARKS}]`).test(text));
}

/** Where a word begins and ends, without the punctuation at its edges. */
export function lettersIn(word: string): [from: number, to: number] {
  const plain = plainForm(word);
  const from = leadingMarks().exec(plain)?.[0].length ?? 0;
  return [from, from === word.length ? from : plain.search(trailingMarks())];
}

/** Whether the text holds a letter of a script that is written without spaces. */
export function isSpaceless(text: string): boolean {
  return /[\u0e00-\uffff]/.test(text) && spacelessLetter().test(text);
}

export function startsWithAccent(text: string): boolean {
  return text >= "\u0300" && leadingAccent().test(text);
}
