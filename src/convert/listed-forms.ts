/** A grammar with affixes as one that lists its forms, for a notation that has no affixes. */
import type { Grammar } from "../grammar/grammar.js";
import { type Entry, Lexicon } from "../grammar/lexicon.js";
import type { Rule } from "../grammar/rule.js";
import { endlessFormsBeyondNltk } from "../messages/convert.js";
import type { Diagnostics } from "../messages/diagnostics.js";
import { pastLimit } from "../messages/message.js";
import { addTo } from "../support/groups.js";
import { LimitReached } from "../support/limits.js";
import { checkMemory } from "../support/memory.js";
import { hasStraySpace, Paradigm } from "../words/paradigm.js";
import { Vocabulary } from "../words/vocabulary.js";

/** Keeps equal entries apart, since each derivation of a word gives a parse of its own. */
class FormLexicon extends Lexicon {
  private readonly forms = new Map<string, Entry[]>();

  override add(entry: Entry): void {
    checkMemory();
    addTo(this.forms, entry.word, entry);
  }

  override entriesOf(word: string): readonly Entry[] {
    return this.forms.get(word) ?? [];
  }

  override entries(): Entry[] {
    return [...this.forms.values()].flat();
  }
}

/** The result is fit for writing, not for parsing. If the forms cannot be listed, it says so and keeps the stems. */
export function withFormsListed(grammar: Grammar, diagnostics: Diagnostics): Grammar {
  if (grammar.affixRules.length === 0) return grammar;
  const { declarations, rules, dots, lexicon } = grammar;
  const vocabulary = new Vocabulary(grammar);
  // An affix rule's other operations have been carried out, but a test may still be waiting for a value.
  const remaining = declarations.rules.map((rule) =>
    rule.affix ? { ...rule, operations: rule.operations.filter(({ kind }) => kind === "test") } : rule,
  );
  return {
    ...grammar,
    store: vocabulary.inflector.workspace.store,
    lexicon: listForms(vocabulary, diagnostics) ?? lexicon,
    declarations: { ...declarations, rules: remaining },
    rules: rules.filter(({ affix }) => !affix),
    dots: dots.filter(({ rule }) => !rule.affix),
    affixRules: [],
  };
}

function listForms(vocabulary: Vocabulary, diagnostics: Diagnostics): Lexicon | undefined {
  const { lexicon, logic, affixRules } = vocabulary.grammar;
  const listed = new FormLexicon();
  const place = ({ declaration: { source, at } }: Rule) => [source, at] as const;
  let room = logic.limits.maxStates;
  try {
    for (const entry of lexicon.entries()) {
      const paradigm = new Paradigm(vocabulary, entry);
      if (!paradigm.endlessRule()) {
        for (const { text, dag, category, daughter } of paradigm) {
          if (daughter && --room < 0) throw new LimitReached("maxStates");
          if (!hasStraySpace(text)) listed.add({ ...entry, word: text, dag, category });
        }
      }
      if (!paradigm.cutShortAt) continue;
      diagnostics.report(endlessFormsBeyondNltk(entry.word, logic.limits), ...place(paradigm.cutShortAt));
      return undefined;
    }
    return listed;
  } catch (fault) {
    if (!(fault instanceof LimitReached)) throw fault;
    const message = pastLimit("writing out the forms of the words", fault.limit, logic.limits);
    diagnostics.report(message, ...place(affixRules[0]));
    return undefined;
  }
}
