/** Words outside any sentence: the analyses of a form, and the forms of a stem. */
import { type Stopped, stoppedBy } from "../../earley/stopped.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Match } from "../../words/lattice.js";
import { Paradigm, type WordForm } from "../../words/paradigm.js";
import type { Sentence } from "../../words/sentence.js";
import type { Vocabulary } from "../../words/vocabulary.js";
import { Derivations, type WordAnalysis } from "./derivations.js";

export interface Lookup {
  readonly sentence: Sentence;
  readonly status: "known" | "unknown-words" | "limit";
  readonly analyses: readonly WordAnalysis[];
  /** The ways to divide the text into words, if that takes more than cutting at its spaces. */
  readonly splits: readonly (readonly string[])[];
  /** Whether there are more analyses than were asked for. */
  readonly isCutShort: boolean;
  /** Present at a limit. The analyses are those that were found by then. */
  readonly stopped: Stopped | undefined;
}

const MAX_SPLITS = 20;

/** The analyses of every word that the text holds, in any split. */
export function lookUpWord(vocabulary: Vocabulary, sentence: Sentence, most: number): Lookup {
  const derivations = new Derivations(vocabulary);
  return lookUp(derivations, sentence, most, (match) => derivations.ofMatch(match), sentence.matches.flat());
}

/** The forms of the entries that the text names: its own or, if it has none, those of its stems. */
export function lookUpForms(vocabulary: Vocabulary, sentence: Sentence, most: number): Lookup {
  const derivations = new Derivations(vocabulary);
  const all = sentence.matches.flat();
  const whole = sentence.matches[0]?.filter(({ end }) => end === sentence.tokens.length) ?? [];
  const own = whole.filter(({ form }) => form?.isWhole !== false);
  const named = [own, whole, all].find((matches) => matches.length > 0) ?? [];
  const formsOf = function* (match: Match): Generator<WordForm> {
    // Taking off letters also finds stems that the affix does not go with.
    if (derivations.ofMatch(match).next().done) return;
    yield* derivations.ofParadigm(new Paradigm(vocabulary, match.entry));
  };
  return lookUp(derivations, sentence, most, formsOf, [...new Map(named.map((it) => [it.entry, it])).values()]);
}

function lookUp(
  derivations: Derivations,
  sentence: Sentence,
  most: number,
  formsOf: (match: Match) => Iterable<WordForm>,
  matches: readonly Match[],
): Lookup {
  const analyses: WordAnalysis[] = [];
  let isCutShort = false;
  let stopped: Stopped | undefined;
  try {
    if (sentence.fault) throw sentence.fault;
    const seen = new Map<Entry, Set<string>>();
    for (const match of matches) {
      const texts = seen.get(match.entry) ?? new Set();
      if (texts.has(match.text)) continue;
      seen.set(match.entry, texts.add(match.text));
      let count = 0;
      for (const form of derivations.preferringUsable(() => formsOf(match))) {
        isCutShort ||= count === most;
        if (count++ === most) break;
        analyses.push(derivations.analysisOf(match.entry, form));
      }
    }
  } catch (fault) {
    stopped = stoppedBy(fault, derivations.limits);
  }
  const isKnown = sentence.unknown.length === 0 && analyses.length > 0;
  const status = stopped ? "limit" : isKnown ? "known" : "unknown-words";
  return { sentence, status, analyses, splits: splitsOf(sentence), isCutShort, stopped };
}

/** The first few ways through the lattice. They are gathered from its end, so that no dead end is followed. */
function splitsOf({ text, tokens, matches }: Sentence): string[][] {
  type Rest = { readonly word: string; readonly rest: Rest } | undefined;
  if (matches.length === 0 || tokens.length <= text.trim().split(/\s+/).length) return [];
  const from: Rest[][] = [];
  from[tokens.length] = [undefined];
  for (let start = tokens.length - 1; start >= 0; start--) {
    const words = new Map(matches[start].map((match) => [`${match.end} ${match.text}`, match]));
    from[start] = [...words.values()]
      .flatMap(({ text: word, end }) => from[end].map((rest) => ({ word, rest })))
      .slice(0, MAX_SPLITS);
  }
  return from[0].map((first) => {
    const words: string[] = [];
    for (let part = first; part; part = part.rest) words.push(part.word);
    return words;
  });
}
