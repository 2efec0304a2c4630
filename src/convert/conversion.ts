import type { Grammar } from "../grammar/grammar.js";
import type { Rule } from "../grammar/rule.js";
import { instancesBeyond, startWithFeatures } from "../messages/convert.js";
import { type Diagnostic, Diagnostics, inFileOrder } from "../messages/diagnostics.js";
import { pastLimit } from "../messages/message.js";
import type { Source } from "../messages/source.js";
import type { RuleSymbol } from "../notation/declarations.js";
import { LimitReached } from "../support/limits.js";
import { checkMemory } from "../support/memory.js";
import { visible } from "../support/terminal-text.js";
import { FcfgWriter, hasBrackets, ownRulesOf } from "./fcfg-writer.js";
import { withFormsListed } from "./listed-forms.js";
import { patrRulesOf } from "./nltk-to-patr.js";
import { nltkRulesOf } from "./patr-to-nltk.js";
import { ownStatementsOf, PatrWriter } from "./patr-writer.js";
import { replayable } from "./productions.js";
import { refuseProbabilities } from "./refusals.js";

export type Target = "patr" | "fcfg";

export interface Conversion {
  /** The text of one file that needs no other, made as it is read. Undefined if anything was refused. */
  readonly pieces: Iterable<string> | undefined;
  /** All that the target cannot express, in the order of the files and their lines. */
  readonly refusals: readonly Diagnostic[];
}

/** `sources` are the files of the grammar, which must have a start rule. */
export function convertGrammar(grammar: Grammar, sources: readonly Source[], target: Target): Conversion {
  const diagnostics = new Diagnostics();
  const files = sources.map(({ name }) => visible(name.replace(/^.*[\\/]/, "")));
  const heading = `Converted from ${files.join(", ")} by patr convert.`;
  const location = (grammar.top as Rule).declaration;
  if (grammar.definitions) {
    diagnostics.report(instancesBeyond(target), location.source, location.at);
    return { pieces: undefined, refusals: diagnostics.all };
  }
  // A name that is made up must differ from every atom, and those of deferred entries are not in the store yet.
  grammar.lexicon.entries();
  let pieces: Iterable<string> | undefined;
  refuseProbabilities(grammar, target, diagnostics);
  const { features } = location.parts[0] as RuleSymbol;
  if (features && !hasBrackets(grammar)) diagnostics.report(startWithFeatures(), location.source, features.at);
  try {
    const writer = writerFor(grammar, target, diagnostics);
    // The text can be too large to hold, so a first pass only finds what must be refused or renamed.
    for (const _piece of writer.body()) checkMemory();
    pieces = replayable(function* () {
      yield writer.head(heading);
      yield* writer.body();
    });
  } catch (fault) {
    if (!(fault instanceof LimitReached)) throw fault;
    const subject = "written out, a structure of this grammar";
    diagnostics.report(pastLimit(subject, fault.limit, grammar.logic.limits), location.source, location.at);
  }
  return { pieces: diagnostics.hasErrors ? undefined : pieces, refusals: inFileOrder(diagnostics.all, sources) };
}

function writerFor(grammar: Grammar, target: Target, diagnostics: Diagnostics): FcfgWriter | PatrWriter {
  const location = (grammar.top as Rule).declaration;
  const symbol = location.parts[0] as RuleSymbol;
  if (target === "fcfg") {
    if (hasBrackets(grammar)) return new FcfgWriter(grammar, ownRulesOf(grammar, { location, symbol }), diagnostics);
    const listed = withFormsListed(grammar, diagnostics);
    return new FcfgWriter(listed, nltkRulesOf(listed, diagnostics), diagnostics);
  }
  const statements = hasBrackets(grammar) ? patrRulesOf(grammar, diagnostics) : ownStatementsOf(grammar, symbol);
  return new PatrWriter(grammar, statements, diagnostics);
}
