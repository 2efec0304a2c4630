/** Rules that apply to their own result without using up a word. Each finding has been seen to happen. */
import type { Supply } from "../../earley/feeding.js";
import type { Item } from "../../earley/items.js";
import type { Parser } from "../../earley/parser.js";
import { type Stopped, stoppedBy } from "../../earley/stopped.js";
import { freeze } from "../../features/freeze.js";
import { stronglyConnected } from "../../features/graph.js";
import { MOTHER } from "../../grammar/layout.js";
import type { Rule, Step } from "../../grammar/rule.js";
import { cycle } from "../../notation/messages/lint.js";
import { fileAndLine } from "../../notation/source.js";
import { itemOfEntry } from "../generate/fitting.js";
import { Lengths } from "../generate/lengths.js";
import { type Bounds, type Run, Table } from "../generate/table.js";
import { type Report, reportRule } from "./report.js";

/** The search is given up in silence past these. */
const MOST_STATES = 30_000;
const MOST_HEIGHT = 40;
/** The longest sentences in which endless growth is looked for. */
const MOST_WORDS = 6;

export function checkCycles(parser: Parser, report: Report): void {
  const { grammar, feeding, items } = parser;
  const lengths = new Lengths(grammar, feeding);
  const looping = loopingRules(parser, lengths).filter((rule) => Number.isFinite(lengths.ofRule(rule)));
  if (looping.length === 0) return;
  const tableOf = (seeds: [Item, Supply][], bounds: Omit<Bounds, "mostStates">): [Table, Stopped | undefined] => {
    const table = new Table(items, feeding, { ...bounds, mostStates: MOST_STATES });
    try {
      items.clock.start(grammar.logic.limits.timeout);
      for (const [item, supply] of seeds) table.seed(item, supply, 1);
      table.fill();
      return [table, undefined];
    } catch (fault) {
      return [table, stoppedBy(fault, grammar.logic.limits)];
    }
  };

  // A looping rule's bare mother stands for any phrase that it builds, of any length.
  const mothers = looping.map((rule): [Item, Supply] => [motherItem(parser, rule), feeding.supplyOf(rule)]);
  const isLooping = new Set(looping);
  const owedInLoop = (step: Step): number =>
    isLooping.has(step.rule) || lengths.ofRule(step.rule) === 0 ? lengths.after(step) : Infinity;
  reportCycles(tableOf(mothers, { mostWords: 1, owedAfter: owedInLoop, mostHeight: MOST_HEIGHT })[0], report);

  // Growth is another matter: an open list can be taken apart for ever, but the list of a real word cannot.
  const words = grammar.lexicon.entries().map((it): [Item, Supply] => [itemOfEntry(items, it), feeding.supplyFrom(it)]);
  const owedAfter = (step: Step): number => lengths.after(step) + lengths.around(step.rule);
  for (let mostWords = 1; mostWords <= MOST_WORDS; mostWords++) {
    const [, stopped] = tableOf(words, { mostWords, owedAfter });
    if (stopped?.rule) reportRule(report, stopped.reason, stopped.rule.declaration);
    if (stopped) return;
  }
}

/** The rules that, going by `Feeding`, could lead back to themselves over the same words. */
function loopingRules({ grammar, feeding }: Parser, lengths: Lengths): Rule[] {
  const soleDaughters = (rule: Rule): Supply[] =>
    rule.dots.flatMap(({ id, steps }) =>
      feeding.opensRule[id] && lengths.leastAfter(steps) === 0 ? feeding.fedBy(feeding.demandAt[id]) : [],
    );
  const below = (vertex: Rule | Supply): readonly (Rule | Supply)[] =>
    "rules" in vertex ? vertex.rules : soleDaughters(vertex);
  return stronglyConnected<Rule | Supply>(grammar.rules, below)
    .flatMap((component) => (component.length > 1 ? component : []))
    .flatMap((vertex) => ("rules" in vertex ? [] : vertex));
}

function motherItem({ items }: Parser, { dag }: Rule): Item {
  const { workspace } = items;
  workspace.reset();
  const mother = workspace.ensure(workspace.load(dag), [MOTHER]);
  return items.intern(undefined, freeze(workspace, workspace.cellWith([[MOTHER, mother]])));
}

/** A rule is named in one finding at most. */
function reportCycles(table: Table, report: Report): void {
  const named = new Set<Rule["declaration"]>();
  const partsOf = ({ joins }: Run): Run[] => joins.map(({ first }) => first);
  for (const component of stronglyConnected<Run>(table.edges(), partsOf)) {
    const members = new Set(component);
    const rules = component.flatMap(({ joins }) =>
      joins.flatMap(({ first, rule }) => (members.has(first) && rule) || []),
    );
    const declarations = [...new Set(rules.sort((a, b) => a.id - b.id).map((rule) => rule.declaration))];
    const first = declarations.find((declaration) => !named.has(declaration));
    if (!first) continue;
    for (const declaration of declarations) named.add(declaration);
    const others = declarations.filter((declaration) => declaration !== first).map(fileAndLine);
    reportRule(report, cycle([...new Set(others)]), first);
  }
}
