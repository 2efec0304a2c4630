/** From the options of `patr chart` to a filter. One that could match nothing is a slip, and is refused. */
import type { ChartEvent } from "../../../diagnose/chart/events.js";
import type { ChartFilter } from "../../../diagnose/chart/selection.js";
import type { Grammar } from "../../../grammar/grammar.js";
import { ANY } from "../../../grammar/layout.js";
import { ruleText } from "../../../grammar/rule-text.js";
import { didYouMean } from "../../../messages/grammar.js";
import { fileAndLine, lineOf } from "../../../messages/source.js";
import type { RuleDeclaration } from "../../../notation/declarations.js";
import { nearSpellings } from "../../../support/near-spellings.js";
import type { Sentence } from "../../../words/sentence.js";
import { Failure } from "../../exit.js";
import type { ChartOptions } from "./options.js";

export function filterFrom(options: ChartOptions, grammar: Grammar, { tokens }: Sentence): ChartFilter {
  const { span, category, rule, finished, trace } = options;
  if (Math.max(span?.start ?? 0, span?.end ?? 0) > tokens.length) {
    throw new Failure(`--span reaches past the sentence, whose positions run from 0 to ${tokens.length}.`);
  }
  if (category !== undefined) checkCategory(category, grammar);
  const kinds = new Set<ChartEvent["kind"]>(["added"]);
  if (options.failures || trace) kinds.add("failed");
  if (options.subsumed || trace) kinds.add("subsumed");
  return { ...span, category, finished, kinds, rules: rule === undefined ? undefined : rulesNamed(rule, grammar) };
}

function checkCategory(name: string, { rules, lexicon, store }: Grammar): void {
  const categories = new Set([...rules, ...lexicon.entries()].map(({ category }) => category));
  const names = [...categories].map((category) => (category === ANY ? "X" : store.symbols.text(category)));
  if (names.includes(name)) return;
  throw new Failure(`no rule or word has the category "${name}". ${didYouMean(nearSpellings(name, names))}`.trim());
}

function rulesNamed(text: string, { declarations }: Grammar): Set<RuleDeclaration> {
  const plain = (rule: string): string =>
    rule
      .replace(/\s*(?:->|→|=)\s*/, " -> ")
      .replace(/\s+/g, " ")
      .trim();
  const wanted = plain(text);
  const named = declarations.rules.filter(
    (rule) => [String(lineOf(rule)), fileAndLine(rule), rule.name].includes(text) || plain(ruleText(rule)) === wanted,
  );
  if (named.length > 0) return new Set(named);
  const known = declarations.rules.flatMap((rule) => [ruleText(rule), rule.name ?? ""]);
  const hint = didYouMean(nearSpellings(wanted, new Set(known)));
  throw new Failure(`there is no rule "${text}". ${hint}Give the line on which it starts, its name, or its two sides.`);
}
