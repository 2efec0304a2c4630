/** Puts a missing equation into words. */
import { briefly } from "../../features/viewer.js";
import type { Grammar } from "../../grammar/grammar.js";
import { MOTHER } from "../../grammar/layout.js";
import { ruleText } from "../../grammar/rule-text.js";
import * as say from "../../messages/gaps.js";
import { fileAndLine } from "../../messages/source.js";
import { labelsOf, type Path } from "../flow/paths.js";
import { positionText } from "../flow/places.js";
import { type Statements, sameAs, speaksOf } from "../flow/statements.js";
import type { Candidate, Gap } from "./gap.js";
import { keyOf, type MissingEquation } from "./missing-equations.js";
import { hasValue, type ParseNode, type ValueSource } from "./parse-nodes.js";

/** A word is named in preference to a rule. */
export function valueText(sources: readonly ValueSource[], path: Path, value: string): string {
  const source = sources.find(({ node }) => node.word !== undefined) ?? sources[0];
  const rule = source?.node.statements?.rule.declaration;
  return say.valueFrom(labelsOf(source?.path ?? path).at(-1) ?? "", value, source?.node.word, rule && ruleText(rule));
}

/** The path as the nearest rule above that does more than pass it on writes it. */
export function readerText(start: ParseNode, startPath: Path): string | undefined {
  let [node, path] = [start, startPath];
  while (node.parent?.node.statements) {
    const { statements } = node.parent.node;
    const { slot } = node.parent;
    const same = sameAs(statements, { slot, path });
    const link = statements.links
      .filter((group) => group.filter((it) => it.slot !== MOTHER).length > 1)
      .flat()
      .find((it) => it.slot === slot && it.path !== "" && path.startsWith(it.path));
    const above = same.find((it) => it.slot === MOTHER);
    const isSet = statements.settings.some((it) => it.slot === slot && it.path === path);
    if (link || isSet || (!above && speaksOf(statements, { slot, path })))
      return positionText(statements, link ?? { slot, path });
    if (!above) return undefined;
    [node, path] = [node.parent.node, above.path];
  }
  return undefined;
}

export function candidateFor(grammar: Grammar, missing: MissingEquation): Candidate {
  const { source, mother } = (missing.node.statements as Statements).rule.declaration;
  return {
    key: `${source.name} ${mother.at} ${keyOf(missing)}`,
    location: { source, at: mother.at },
    score: missing.score,
    describe: () => describe(grammar, missing),
  };
}

function describe(grammar: Grammar, missing: MissingEquation): Omit<Gap, "location"> {
  const { node, left, right, value, model, clash, sources } = missing;
  const statements = node.statements as Statements;
  const { declaration } = statements.rule;
  const rule = ruleText(declaration);
  const path = left.path + clash.path;
  const [leftText, rightText] = [left, right ?? left].map((it) => positionText(statements, it));
  const first = valueText(sources[0], path, clash.values[0]);
  const second = valueText(sources[1], (right?.path ?? "") + clash.path, clash.values[1]);
  const isEmpty = left.slot === MOTHER && !hasValue(node.own, path);
  const empty = readerText(node, path) ?? positionText(statements, { slot: MOTHER, path });
  const isPassing =
    right && isEmpty && hasValue((node.symbols.get(right.slot) as ParseNode).own, right.path + clash.path);
  let message = say.notChecked(first, rule, leftText);
  if (isPassing) message = say.notPassedUp(empty, second, rule, rightText);
  else if (right) message = say.notEquated(first, second, rule, leftText, rightText);
  else if (value && isEmpty) message = say.notGiven(empty, first, rule);
  else if (value) message = say.notRequired(first, rule, leftText);
  const place = model && fileAndLine(model);
  const hasEquations = grammar.declarations.conventions.featureSyntax === "equations";
  const advice = right
    ? say.addEquation(hasEquations ? `${leftText} = ${rightText}` : undefined, place)
    : value && place
      ? [say.valueElsewhere(briefly(value), place)]
      : [];
  return { message, span: node.span, details: [...(isPassing ? [say.wouldClash(first)] : []), ...advice] };
}
