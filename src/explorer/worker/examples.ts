/** The sentences that the page offers to click. */
import { generateSentences } from "../../api/generate.js";
import { LoadedGrammar } from "../../api/load.js";
import { Stopped } from "../../api/parse.js";

export interface Example {
  readonly sentence: string;
  /** Whether a suite says that it must not parse. */
  readonly isBad: boolean;
}

const MAX_EXAMPLES = 6;
const MAX_BAD_EXAMPLES = 2;
const SHORT = { characters: 40, words: 6 };
const SECONDS_FOR_GENERATING = 3;

/** So many members at even steps, from the first. */
export function spread<T>(all: readonly T[], most: number): T[] {
  const length = Math.min(most, all.length);
  return Array.from({ length }, (_, index) => all[Math.floor((index * all.length) / length)]);
}

/** Good sentences from all parts of a suite, then bad ones. Short ones are preferred. */
export function examplesAmong(judged: readonly Example[]): Example[] {
  const some = (isBad: boolean, most: number): Example[] => {
    const all = judged.filter((it) => it.isBad === isBad);
    const short = all.filter(({ sentence }) => sentence.length <= SHORT.characters);
    return spread(short.length >= most ? short : all, most);
  };
  const bad = some(true, MAX_BAD_EXAMPLES);
  return [...some(false, MAX_EXAMPLES - bad.length), ...bad];
}

/** The same ones each time, shortest first. There may be none. */
export function generatedExamples({ compiled }: LoadedGrammar): Example[] {
  const limits = { ...compiled.logic.limits, timeout: Math.min(compiled.logic.limits.timeout, SECONDS_FOR_GENERATING) };
  const hurried = new LoadedGrammar({ ...compiled, logic: { ...compiled.logic, limits } });
  const end = performance.now() + 1000 * limits.timeout;
  const found = new Set<string>();
  try {
    for (const maxLength of [SHORT.words, undefined]) {
      if (found.size > 0) break;
      for (const sentence of generateSentences(hurried, { number: MAX_EXAMPLES, seed: 1, maxLength }).sentences) {
        found.add(sentence);
        if (performance.now() > end) break;
      }
    }
  } catch (fault) {
    if (!(fault instanceof Stopped)) throw fault;
  }
  return [...found].sort((a, b) => a.length - b.length).map((sentence) => ({ sentence, isBad: false }));
}
