/** Rules that do not pass up a feature which a daughter has and a rule above reads. */
import { unify } from "../../features/unify.js";
import { ANY, MOTHER } from "../../grammar/layout.js";
import { notPassedUp } from "../../messages/flow.js";
import { fileAndLine } from "../../messages/source.js";
import type { RuleDeclaration } from "../../notation/declarations.js";
import type { Demand, Read } from "../flow/demands.js";
import type { FeatureFlow } from "../flow/feature-flow.js";
import { areAlike, labelsOf, overlap, type Path } from "../flow/paths.js";
import { positionText } from "../flow/places.js";
import { isNamedLikeMother, type Position, type Statements, sameAs, useOf } from "../flow/statements.js";
import { type Report, reportRule } from "./report.js";

/** Returns the reads that the findings explain. */
export function checkPassing(flow: FeatureFlow, demands: readonly Demand[], report: Report): Set<Read> {
  const reported = new Set<RuleDeclaration>();
  const explained = new Set<Read>();
  for (const demand of demands) {
    const { category, path, read } = demand;
    const all = flow.rulesFor(category).filter(({ declaration }) => declaration.mother.category !== undefined);
    const rules = all.map((rule) => flow.of(rule));
    const empty = rules.filter((it) => leavesEmpty(it, path));
    const sisters = empty.length > 0 ? rules.filter((it) => passes(it, path)) : [];
    for (const statements of empty) {
      const { declaration } = statements.rule;
      const isOwn = ({ rule }: Statements): boolean => rule.declaration === declaration;
      const isAstray = statements.links
        .flat()
        .some((it) => it.slot === MOTHER && areAlike(it.path, path) && !flow.isRead(category, it.path));
      const isSuspect =
        isAstray || isBlank(statements)
          ? sisters.length > 0 || empty.length === rules.length
          : sisters.length > 0 && empty.every(isOwn) && reaches(flow, statements, demand);
      if (!isSuspect || rules.some((it) => isOwn(it) && !empty.includes(it))) continue;
      const givers = [...statements.symbols].flatMap(([slot, symbol]) =>
        slot !== MOTHER && symbol.category !== ANY && flow.isSet(symbol.category, path) ? { slot, path } : [],
      );
      // A rule that asks a daughter for one value has not overlooked the feature.
      const isAsked = ({ slot }: Position): boolean =>
        statements.settings.some((it) => it.slot === slot && overlap(it.path, path));
      const fromOthers = givers.filter(({ slot }) => statements.symbols.get(slot)?.category !== category);
      if (givers.length === 0 || givers.some(isAsked) || (!isBlank(statements) && !flow.wordPaths.includes(path)))
        continue;
      if (sisters.length === 0 && fromOthers.length === 0 && !flow.wordClass(category).paths.has(path)) continue;
      explained.add(read);
      if (reported.has(declaration)) continue;
      reported.add(declaration);
      const feature = `${labelsOf(path)[0]} `;
      const isWhole =
        leavesEmpty(statements, feature) &&
        sisters.some((it) => sameAs(it, { slot: MOTHER, path: feature }).length > 1);
      const { slot } = likeliestHead(statements, givers, sisters);
      const shown = positionText(statements, { slot, path: isWhole ? feature : path });
      const sister = sisters[0] && fileAndLine(sisters[0].rule.declaration);
      const message = notPassedUp(shown, sister, positionText(read.statements, read), fileAndLine(read.location));
      reportRule(report, message, declaration);
    }
  }
  return explained;
}

function leavesEmpty(statements: Statements, path: Path): boolean {
  const isUnknown = statements.opaque.some((it) => it.slot === MOTHER && it.path === "");
  return !isUnknown && useOf(statements, { slot: MOTHER, path }) === "ignored";
}

function passes(statements: Statements, path: Path): boolean {
  const parts = statements.links.flat().filter((it) => it.slot === MOTHER && it.path.startsWith(path));
  return [{ slot: MOTHER, path }, ...parts].some((it) => sameAs(statements, it).some(({ slot }) => slot !== MOTHER));
}

/** Whether the rule says nothing at all of its mother. */
function isBlank({ links, copies, settings }: Statements): boolean {
  return [...links.flat(), ...copies.flat(), ...settings].every(({ slot }) => slot !== MOTHER);
}

/**
 * Whether the rule's phrase can stand where the path is read. Further down than the reader's own daughter this is
 * taken to hold only of a mother that has no values of its own to keep it out.
 */
function reaches(
  { workspace }: FeatureFlow,
  { rule, settings }: Statements,
  { category, path, read }: Demand,
): boolean {
  if (category !== read.category) return settings.every(({ slot }) => slot !== MOTHER);
  // A rule that gives values beside the path has chosen which of them to fill.
  if (settings.some((it) => it.slot === MOTHER && labelsOf(it.path)[0] === labelsOf(path)[0])) return false;
  workspace.reset();
  const mother = workspace.get(workspace.load(rule.dag), MOTHER);
  const slot = workspace.get(workspace.load(read.statements.rule.dag), read.slot);
  return mother === undefined || slot === undefined || unify(workspace, mother, slot);
}

/** The daughter that the sisters take from; or else the one that others agree with; or the one named like the mother. */
function likeliestHead(
  statements: Statements,
  candidates: readonly Position[],
  sisters: readonly Statements[],
): Position {
  const { symbols, links } = statements;
  const heads = sisters.flatMap((it) =>
    it.links.flatMap((group) =>
      group[0].slot === MOTHER ? group.map(({ slot }) => it.symbols.get(slot)?.category) : [],
    ),
  );
  const rank = ({ slot }: Position): number =>
    Number(heads.includes(symbols.get(slot)?.category)) +
    2 * Number(isNamedLikeMother(statements, slot)) +
    links.flat().filter((it) => it.slot === slot).length / 10;
  return candidates.toSorted((a, b) => rank(b) - rank(a))[0];
}
