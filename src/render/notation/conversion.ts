import { LimitReached } from "../../features/limits.js";
import type { Grammar } from "../../grammar/grammar.js";
import type { Rule } from "../../grammar/rule.js";
import type { RuleSymbol } from "../../notation/declarations.js";
import { type Diagnostic, Diagnostics } from "../../notation/diagnostics.js";
import { pastLimit } from "../../notation/messages/message.js";
import type { Source } from "../../notation/source.js";
import { visible } from "../terminal-text.js";
import { FcfgWriter, ownRulesOf } from "./fcfg-text.js";
import { nltkRulesOf } from "./nltk-rules.js";
import { patrRulesOf } from "./patr-rules.js";
import { PatrWriter } from "./patr-text.js";

export type Target = "patr" | "fcfg";

export interface Conversion {
  /** One file that needs no other. Undefined if anything was refused. */
  readonly text: string | undefined;
  /** All that the target cannot express, in the order of the files and their lines. */
  readonly refusals: readonly Diagnostic[];
}

/** `sources` are the files of the grammar, which must have a start rule. */
export function convertGrammar(grammar: Grammar, sources: readonly Source[], target: Target): Conversion {
  const { declarations } = grammar;
  const diagnostics = new Diagnostics();
  const files = sources.map(({ name }) => visible(name.replace(/^.*[\\/]/, "")));
  const heading = `Converted from ${files.join(", ")} by patr convert.`;
  const location = (grammar.top as Rule).declaration;
  const symbol = location.parts[0] as RuleSymbol;
  const isNltk = declarations.notation === "nltk";
  let text: string | undefined;
  try {
    if (target === "fcfg") {
      const rules = isNltk ? ownRulesOf(grammar, { location, symbol }) : nltkRulesOf(grammar, diagnostics);
      text = new FcfgWriter(grammar, diagnostics).text(heading, rules);
    } else {
      const rules = isNltk ? patrRulesOf(grammar, diagnostics) : { notes: [], start: symbol, declarations };
      text = new PatrWriter(grammar, diagnostics).text(heading, rules);
    }
  } catch (fault) {
    if (!(fault instanceof LimitReached)) throw fault;
    const subject = "written out, a structure of this grammar";
    diagnostics.report(pastLimit(subject, fault.limit, grammar.logic.limits), location.source, location.at);
  }
  const refusals = diagnostics.all.toSorted(
    (a, b) => sources.indexOf(a.source) - sources.indexOf(b.source) || a.at - b.at,
  );
  return { text: diagnostics.hasErrors ? undefined : text, refusals };
}
