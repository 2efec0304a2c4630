import type { Item } from "../earley/items.js";
import type { Parser } from "../earley/parser.js";
import { Stopped, stoppedBy } from "../earley/stopped.js";
import type { Rule, Step } from "../grammar/rule.js";
import { searchPastLimit } from "../messages/parsing.js";
import { LimitReached, type Limits } from "../support/limits.js";
import { hasStraySpace } from "../words/paradigm.js";
import { Lengths } from "./lengths.js";
import { Restrictor } from "./restrictor.js";
import { spellOut } from "./spell-out.js";
import { Table } from "./table.js";
import { WordForms } from "./word-forms.js";

/** The table's items may take this many bytes for each state that the limit allows. */
const BYTES_PER_STATE = 600;

/**
 * Every sentence of 1 to `maxLength` words, once: shortest first, then in the order of the words' code units.
 * Throws `Stopped` if one length takes too many states, or the next sentence too long.
 */
export function* listSentences(parser: Parser, maxLength: number): Generator<string> {
  const { grammar, ruleFilter } = parser;
  const { limits } = grammar.logic;
  const lengths = new Lengths(grammar, ruleFilter);
  const items = parser.newItems();
  const restrictor = new Restrictor(items);
  const bounds = {
    maxStates: limits.maxStates,
    owedAfter: (step: Step): number => lengths.after(step) + lengths.around(step.rule),
    simplify: (item: Item): Item => {
      if (items.size > Math.max(2 ** 26, limits.maxStates * BYTES_PER_STATE)) throw new LimitReached("maxStates");
      return restrictor.restrictItem(item);
    },
  };
  const formsBy = (affixRules: readonly Rule[]): WordForms => {
    const forms = new WordForms(items, ruleFilter, affixRules, bounds.simplify);
    for (const entry of grammar.lexicon.entries()) {
      const dag = restrictor.restrict(items.lateEntries.dagOf(entry));
      const item = items.itemOfEntry({ ...entry, dag, store: items.store });
      forms.addStem(item, ruleFilter.supplyFrom(entry), entry.word);
    }
    return forms;
  };
  let forms: WordForms | undefined;
  items.clock.start(limits.timeout);
  // Each length has a table of its own, since most of a table is what only that length has room for.
  for (let length = 1; length <= maxLength; length++) {
    const table = new Table(items, ruleFilter, { ...bounds, maxWords: length });
    try {
      // Only the affix rules that a sentence this short has room for, since the forms of others may have no end.
      const affixRules = grammar.affixRules.filter((rule) => lengths.around(rule) < length);
      if (forms?.affixRules.length !== affixRules.length) forms = formsBy(affixRules);
      for (const { item, supply, texts } of forms.all()) {
        for (const text of texts)
          if (!hasStraySpace(text)) table.seed(item, supply, text.split(" ").length)?.words.push(text);
      }
      table.fill();
      const sentences = table.sentencesOf(length);
      for (const line of sentences ? spellOut(sentences) : []) {
        items.clock.tick();
        if (!parses(parser, line)) continue;
        yield line;
        items.clock.start(limits.timeout);
      }
    } catch (fault) {
      throw stoppedAt(fault, limits, length);
    }
    if (!table.isCutShort) return;
  }
}

/** Whether `patr parse` accepts the line without guessing. Throws `Stopped` if it cannot tell. */
export function parses(parser: Parser, line: string): boolean {
  const { status, stopped } = parser.parse(parser.sentence(line, { guess: false }));
  if (stopped) throw stopped;
  return status === "parsed";
}

/** Rewords a limit on "the sentence" as a limit on the search for one. `length` is the length being listed. */
export function stoppedAt(fault: unknown, limits: Limits, length?: number): Stopped {
  const stopped = stoppedBy(fault, limits);
  return stopped.rule ? stopped : new Stopped(searchPastLimit(stopped.reason, length));
}
