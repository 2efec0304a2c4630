/** Values that never arrive: paths that nothing sets, rules that pass nothing up, and paths that nothing reads. */
import type { Grammar } from "../../grammar/grammar.js";
import { ANY, type Category, categoryName, MOTHER } from "../../grammar/layout.js";
import { notPassedUp, unreadPath, unsetPath } from "../../messages/flow.js";
import { fileAndLine, type Location } from "../../messages/source.js";
import type { EntryDeclaration, RuleDeclaration } from "../../notation/declarations.js";
import { groupedBy } from "../../support/groups.js";
import type { FeatureFlow } from "../flow/feature-flow.js";
import { areAlike, labelsOf, MAX_DEPTH, overlap, type Path, pathText } from "../flow/paths.js";
import { placeInRule, positionText, writerOf } from "../flow/places.js";
import { type Position, type Statements, sameAs, useOf } from "../flow/statements.js";
import { type Report, reportRule } from "./report.js";

/** A rule looks at this path of a daughter: it gives it a value, or shares it with another symbol. */
interface Reading extends Position {
  readonly statements: Statements;
  readonly category: Category;
  readonly location: Location;
}

/** A path of a category that a rule checks, there or further up. */
interface Demand {
  readonly category: Category;
  readonly path: Path;
  readonly reading: Reading;
}

const MAX_DEMANDS = 20_000;

export function checkFlow(flow: FeatureFlow, report: Report): void {
  const readings = flow.grammar.rules.flatMap((rule) => (rule.isBare ? [] : readingsIn(flow, flow.of(rule))));
  const demands = demandsOf(flow, readings);
  const explained = checkPassing(flow, demands, report);
  const unread = checkUnreadPaths(flow, demands, report);
  checkUnsetPaths(
    flow,
    readings.filter((it) => !explained.has(it) && !unread.has(it)),
    report,
  );
}

function readingsIn(flow: FeatureFlow, statements: Statements): Reading[] {
  return [...statements.links.flat(), ...statements.settings].flatMap(({ slot, path }) => {
    const category = statements.symbols.get(slot)?.category ?? ANY;
    if (slot === MOTHER || category === ANY || path === "" || flow.isSupplied(path)) return [];
    const location = placeInRule(statements, { slot, path });
    return location ? { slot, path, statements, category, location } : [];
  });
}

/** The paths that are checked, and those of the daughters that pass their values up to them. */
function demandsOf(flow: FeatureFlow, readings: readonly Reading[]): Demand[] {
  const demands = new Map<string, Demand>();
  const add = (category: Category, path: Path, reading: Reading): void => {
    const key = `${category} ${path}`;
    if (category !== ANY && !demands.has(key) && demands.size < MAX_DEMANDS && labelsOf(path).length <= MAX_DEPTH)
      demands.set(key, { category, path, reading });
  };
  for (const it of readings) if (useOf(it.statements, it) === "checked") add(it.category, it.path, it);
  for (const { category, path, reading } of demands.values()) {
    for (const rule of flow.rulesFor(category)) {
      const statements = flow.of(rule);
      for (const below of sameAs(statements, { slot: MOTHER, path }))
        if (below.slot !== MOTHER) add(statements.symbols.get(below.slot)?.category ?? ANY, below.path, reading);
    }
  }
  return [...demands.values()];
}

/**
 * A rule that leaves a whole feature of its mother empty, although a daughter has it and every other rule for that
 * category fills it. Returns the readings that this explains.
 */
function checkPassing(flow: FeatureFlow, demands: readonly Demand[], report: Report): Set<Reading> {
  const reported = new Set<RuleDeclaration>();
  const explained = new Set<Reading>();
  for (const { category, path, reading } of demands) {
    const feature = `${labelsOf(path)[0]} `;
    const rules = flow.rulesFor(category).map((rule) => flow.of(rule));
    const givers = (it: Statements): Position[] =>
      [...it.symbols].flatMap(([slot, symbol]) =>
        slot !== MOTHER && symbol.category !== ANY && flow.isSet(symbol.category, path) ? { slot, path } : [],
      );
    const isEmpty = (it: Statements, at: Path): boolean =>
      useOf(it, { slot: MOTHER, path: at }) === "ignored" && !it.opaque.some((o) => o.slot === MOTHER && o.path === "");
    const passed = (it: Statements): Position[] =>
      [{ slot: MOTHER, path }, ...it.links.flat().filter((o) => o.slot === MOTHER && o.path.startsWith(path))]
        .flatMap((own) => sameAs(it, own))
        .filter(({ slot }) => slot !== MOTHER);
    const empty = rules.filter((it) => isEmpty(it, path));
    const faulty = empty.length > MAX_FAULTY * MAX_READINGS ? [] : empty.filter((it) => givers(it).length > 0);
    const sisters = rules.filter((it) => passed(it).length > 0);
    const count = (some: readonly Statements[]): number => new Set(some.map(({ rule }) => rule.declaration)).size;
    if (count(faulty) === 0 || count(faulty) > MAX_FAULTY) continue;
    if (sisters.length === 0 ? !isOnlySetByHand(rules, faulty) : count(faulty) > count(sisters)) continue;
    for (const statements of faulty) {
      const { declaration } = statements.rule;
      const isFixed = ({ slot }: Position): boolean =>
        statements.settings.some((it) => it.slot === slot && overlap(it.path, path));
      const candidates = givers(statements);
      const others = rules.filter(({ rule }) => rule.declaration === declaration);
      if (candidates.some(isFixed) || !others.every((it) => isEmpty(it, path))) continue;
      // A rule that fills other parts of its mother has made a choice, unless all its sisters agree against it.
      const isBlank = [...statements.links.flat(), ...statements.settings].every(({ slot }) => slot !== MOTHER);
      if (!isBlank && (sisters.length === 0 || count(empty) > 1 || !isEmpty(statements, feature) && count(sisters) < 2)) continue;
      explained.add(reading);
      if (reported.has(declaration)) continue;
      reported.add(declaration);
      const giver = likeliestHead(statements, candidates, sisters);
      const whole = sisters.some((it) => it.links.flat().some((o) => o.slot === MOTHER && o.path === feature));
      const shown = positionText(statements, { slot: giver.slot, path: whole && isEmpty(statements, feature) ? feature : path });
      const sister = sisters[0] && fileAndLine(sisters[0].rule.declaration);
      const read = positionText(reading.statements, reading);
      reportRule(report, notPassedUp(shown, sister, read, fileAndLine(reading.location)), declaration);
    }
  }
  return explained;
}

const MAX_FAULTY = 2;
const MAX_READINGS = 20;

/** With no sister to compare, a rule is at fault only if it is the one rule for its category. */
function isOnlySetByHand(rules: readonly Statements[], faulty: readonly Statements[]): boolean {
  return rules.length === faulty.length;
}

/** The daughter that the sisters take from; or else the one that others agree with; or the one named like the mother. */
function likeliestHead(statements: Statements, candidates: readonly Position[], sisters: readonly Statements[]): Position {
  const { symbols, links } = statements;
  const heads = sisters.flatMap((it) =>
    it.links.flatMap((group) => (group[0].slot === MOTHER ? group.map(({ slot }) => it.symbols.get(slot)?.category) : [])),
  );
  const rank = ({ slot }: Position): number =>
    Number(heads.includes(symbols.get(slot)?.category)) +
    2 * Number(symbols.get(MOTHER)?.symbol.name[0] === symbols.get(slot)?.symbol.name[0]) +
    links.flat().filter((it) => it.slot === slot).length / 10;
  return candidates.toSorted((a, b) => rank(b) - rank(a))[0];
}

/** Words have a value at a path that nothing reads, and none at a like one that is read. Returns those readings. */
function checkUnreadPaths(flow: FeatureFlow, demands: readonly Demand[], report: Report): Set<Reading> {
  const explained = new Set<Reading>();
  const reported = new Set<string>();
  const byCategory = groupedBy(demands, ({ category }) => category);
  for (const category of flow.wordCategories) {
    const { values } = flow.wordClass(category);
    for (const [path, entries] of values) {
      if (flow.isSupplied(path) || !byCategory.has(category) || flow.isRead(category, path)) continue;
      for (const demand of byCategory.get(category) ?? []) {
        const below = flow.wordPaths.filter((it) => it.startsWith(demand.path));
        const like = [demand.path, ...below].find((it) => areAlike(it, path));
        const entry = like && entries.find((it) => !values.get(like)?.includes(it));
        const writer = entry && writerOf(flow.grammar.declarations, entry.declaration as EntryDeclaration, path);
        if (!writer) continue;
        explained.add(demand.reading);
        const key = `${fileAndLine(writer)} ${path}`;
        if (reported.has(key)) continue;
        reported.add(key);
        const who = writer.template ? `the template "${writer.template}"` : `the entry for "${entry.word}"`;
        const message = unreadPath(who, pathText(path), nameOf(flow.grammar, category), pathText(like));
        report(message, writer, labelsOf(path).at(-1));
      }
    }
  }
  return explained;
}

/** One finding for each path of a category, at the first rule that reads it. */
function checkUnsetPaths(flow: FeatureFlow, readings: readonly Reading[], report: Report): void {
  for (const alike of groupedBy(readings, ({ category, path }) => `${category} ${path}`).values()) {
    const [{ category, path }] = alike;
    if (flow.isSet(category, path)) continue;
    const like = flow.wordPaths.find((it) => areAlike(it, path) && flow.isSet(category, it));
    // Where the rule shares a larger part of the daughter, an equation on a path inside it may be there to set it.
    const isSetHere = ({ statements, slot }: Reading): boolean =>
      [...statements.links, ...statements.copies]
        .flat()
        .some((it) => it.slot === slot && it.path !== path && path.startsWith(it.path));
    const isUsedAbove = (reading: Reading): boolean =>
      sameAs(reading.statements, reading).some(
        (it) => it.slot === MOTHER && it.path.endsWith(path) && flow.isRead(reading.statements.rule.category, it.path),
      );
    const faulty = alike.filter((it) => !isSetHere(it) || (like && !isUsedAbove(it)));
    if (faulty.length === 0) continue;
    const [first] = faulty;
    const others = new Set(faulty.map(({ statements }) => statements.rule.declaration)).size - 1;
    const [written, meant] = [path, like].map((it) => it && positionText(first.statements, { ...first, path: it }));
    report(unsetPath(written as string, nameOf(flow.grammar, category), meant, others), first.location, labelsOf(path).at(-1));
  }
}

const nameOf = ({ store }: Grammar, category: Category): string => categoryName(store.symbols, category);
