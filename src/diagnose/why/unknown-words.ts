/** Why a word has no analysis. */
import type { Parser } from "../../earley/parser.js";
import { Derivation, State } from "../../earley/state.js";
import { stoppedBy } from "../../earley/stopped.js";
import { nearMissText } from "../../messages/near-misses.js";
import { chainsCompleting } from "../../words/affix-chains.js";
import { WHOLE_WORD } from "../../words/forms.js";
import { nearMissOf } from "../../words/near-misses.js";
import type { Sentence } from "../../words/sentence.js";
import { unquotedWordNote } from "../../words/unquoted-words.js";
import { Vocabulary } from "../../words/vocabulary.js";
import { causesOf } from "./causes.js";
import type { Cause, Repair } from "./explanation.js";
import { type Check, MAX_REPAIRS, repairBy } from "./repairs.js";
import { Tracer, type Violation } from "./tracer.js";
import { failingChains } from "./typed-words.js";
import { layersFor } from "./word-nodes.js";

const MAX_UNKNOWN_WORDS = 20;
const MAX_CHAINS_TRACED = 50;
/** Longer than any real word. */
const MAX_TRACED_LENGTH = 200;

/** A cause for each unknown word, followed by the clashes inside it if its letters are those of a stem and affixes. */
export function unknownWordCauses(parser: Parser, sentence: Sentence): Cause[] {
  const { grammar, vocabulary } = parser;
  const lenient = vocabulary.hasAffixes ? new Vocabulary(grammar, false) : undefined;
  return sentence.unknown.slice(0, MAX_UNKNOWN_WORDS).flatMap((index): Cause[] => {
    const { text } = sentence.tokens[index];
    const notes = [nearMissText(text, nearMissOf(vocabulary, text)), unquotedWordNote(grammar, text)];
    const details = notes.flatMap((note) => note || []);
    const span = [index, index + 1] as const;
    const message = `the lexicon has no entry for "${text}"`;
    return [
      { kind: "unknown-word", span, message, marks: { focus: span }, values: [], details },
      ...(lenient && text.length <= MAX_TRACED_LENGTH ? clashesInside(parser, lenient, sentence, index) : []),
    ];
  });
}

/** The near misses with which the sentence parses. If several words are unknown, no one change mends it. */
export function unknownWordRepairs({ vocabulary }: Parser, sentence: Sentence, parses: Check): Repair[] {
  if (sentence.unknown.length !== 1 || sentence.analysed) return [];
  const [index] = sentence.unknown;
  const { forms = [], spellings } = nearMissOf(vocabulary, sentence.tokens[index].text);
  return [...new Set([...forms, ...spellings])]
    .slice(0, MAX_REPAIRS)
    .flatMap((text) => repairBy(sentence, { kind: "replace", span: [index, index + 1], word: { text } }, parses) ?? []);
}

/**
 * The clashes inside the words that lexical rules cannot finish. In a grammar of instances such a word is not unknown,
 * and no search of the sentence could get past it.
 */
export function unfinishedWordCauses(parser: Parser, sentence: Sentence): Cause[] {
  const { grammar, vocabulary } = parser;
  if (!grammar.definitions || !vocabulary.hasAffixes) return [];
  const finished = new Set<number>();
  for (const [start, matches] of sentence.matches.entries()) {
    for (const { entry, form = WHOLE_WORD, end } of matches) {
      if (form.isWhole || vocabulary.inflector.mayComplete([{ entry, form }]))
        for (let index = start; index < end; index++) finished.add(index);
    }
  }
  const unfinished = [...sentence.tokens.keys()].filter((index) => !finished.has(index));
  return unfinished
    .slice(0, MAX_UNKNOWN_WORDS)
    .flatMap((index) => clashesInside(parser, new Vocabulary(grammar, false), sentence, index));
}

/** `lenient` chains affix rules by their categories alone. The chain that breaks the least is reported. */
function clashesInside(parser: Parser, lenient: Vocabulary, sentence: Sentence, index: number): Cause[] {
  const { grammar, items, vocabulary } = parser;
  try {
    lenient.startSentence();
    const stems = lenient.spellingsOf(sentence.tokens[index].text).flatMap((word) => lenient.stemsOf(word));
    const tried = stems.slice(0, MAX_CHAINS_TRACED);
    const chains = grammar.definitions
      ? failingChains(vocabulary, tried)
      : tried.flatMap((stem) => chainsCompleting(lenient, stem));
    const tracer = new Tracer(grammar);
    let fewest: Violation[] | undefined;
    for (const chain of chains.slice(0, MAX_CHAINS_TRACED)) {
      const item = items.itemOfEntry(chain.entry);
      const scanned = new Derivation(item, undefined, undefined, undefined, chain.entry);
      const violations = tracer.trace(layersFor(chain, new State(0, item, index, index + 1, 0, scanned)));
      if (!fewest || violations.length < fewest.length) fewest = violations;
    }
    return causesOf({ grammar, sentence, workspace: tracer.workspace }, fewest ?? []);
  } catch (fault) {
    // After a limit the word is simply unknown. `stoppedBy` throws any other error again.
    stoppedBy(fault, grammar.logic.limits);
    return [];
  }
}
