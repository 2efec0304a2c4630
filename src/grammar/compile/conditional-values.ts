/** Builds negations and kept disjunctions, whose parts are described apart from the structure that they wait on. */
import { type ConditionKind, conditionalCell } from "../../features/conditions.js";
import { hardenDefaults } from "../../features/defaults.js";
import { freeze } from "../../features/freeze.js";
import { type Label, NOT, OR } from "../../features/labels.js";
import type { Structure } from "../../features/store.js";
import { unify } from "../../features/unify.js";
import type { Node } from "../../features/workspace.js";
import type { AlternativesValue, Choice, NegatedValue, PathValue, Value } from "../../notation/declarations.js";
import { equatedValues, valuesIn } from "../../notation/traversal.js";
import type { NodeBuilder, Scope } from "./scope.js";

/** Defaults and lexical rules act while an entry is built, so alternatives that hold them cannot be left open. */
export function mustExpand({ templates, lexicalRuleNames }: NodeBuilder, values: readonly Value[]): boolean {
  return valuesIn(values).some((value) => {
    if (value.kind !== "template") return value.kind === "default";
    const template = templates.declared.get(value.name);
    if (!template) return lexicalRuleNames.has(value.name);
    return templates.readingsOf(template).some((reading) => reading.hasDefaults || reading.lexicalRules.length > 0);
  });
}

/**
 * A kept disjunction makes the paths that it mentions, whichever alternative holds. For a path through several features
 * that says too much: the nodes on the way could no longer be atoms.
 */
export function mentionsLongPath(scope: Scope, values: readonly Value[]): boolean {
  return valuesIn(values).some((value) => value.kind === "path" && value.labels.length > (scope.symbols ? 2 : 1));
}

/** The node for a negation, or for alternatives that are kept as a disjunction. */
export function conditionalValue(
  describer: NodeBuilder,
  scope: Scope,
  value: NegatedValue | AlternativesValue,
  label?: Label,
): Node | undefined {
  const values = value.kind === "not" ? [value.value] : value.alternatives;
  const builders = values.map((one) => (inner: Scope): boolean => {
    const node = describer.construct(inner, one, label);
    return node !== undefined && unify(describer.workspace, inner.root, node);
  });
  const kind = value.kind === "not" ? NOT : OR;
  return conditional(describer, scope, kind, { at: value.at, values, pathsAreOuter: true, builders });
}

/** The node must be unified with the scope's root, where the paths of the alternatives start. */
export function keepChoice(describer: NodeBuilder, scope: Scope, choice: Choice): Node {
  const values = equatedValues([choice]);
  const builders = choice.alternatives.map((constraints) => (inner: Scope) => describer.impose(inner, constraints));
  return conditional(describer, scope, OR, { at: choice.at, values, pathsAreOuter: false, builders }) as Node;
}

interface Parts {
  readonly at: number;
  readonly values: readonly Value[];
  readonly pathsAreOuter: boolean;
  readonly builders: readonly ((inner: Scope) => boolean)[];
}

function conditional(describer: NodeBuilder, scope: Scope, kind: ConditionKind, parts: Parts): Node | undefined {
  const { workspace } = describer;
  workspace.logic.hasConditions = true;
  const inside = valuesIn(parts.values);
  const tags = outerTags(inside, scope);
  const paths = parts.pathsAreOuter ? inside.filter((value): value is PathValue => value.kind === "path") : [];
  const args = [
    ...tags.map((name) => describer.tagged(scope, name)),
    ...paths.map((it) => describer.atPath(scope, it)),
  ];
  if (!args.every((node) => node !== undefined)) return undefined;

  const structures: Structure[] = [];
  for (const build of parts.builders) {
    describer.eachReading({ source: scope.source, at: parts.at }, undefined, (inner) => {
      const mentions = args.map(() => workspace.emptyCell());
      inner.values = scope.values;
      inner.template = scope.template;
      inner.tags = new Map(tags.map((name, index) => [name, mentions[index]]));
      inner.outerPaths = new Map(paths.map((path, index) => [path, mentions[tags.length + index]]));
      // `~{a b}` means `~a` and `~b`, so the alternatives inside a negation are expanded.
      inner.keepsAlternatives = kind === OR;
      if (!build(inner)) return false;
      const subject = workspace.list([inner.root, ...mentions]);
      if (inner.hasDefaults) hardenDefaults(workspace, subject);
      structures.push(freeze(workspace, subject));
      return true;
    });
  }
  if (kind === OR) return conditionalCell(workspace, OR, structures, args);
  const host = workspace.emptyCell();
  for (const structure of structures) unify(workspace, host, conditionalCell(workspace, NOT, [structure], args));
  return host;
}

/** The tags among `inside` that the description also uses elsewhere. */
function outerTags(inside: readonly Value[], scope: Scope): string[] {
  const namesIn = (values: readonly Value[]): string[] =>
    values.flatMap((value) => (value.kind === "tag" ? value.name : []));
  const own = namesIn(inside);
  if (own.length === 0) return [];
  const all = namesIn(valuesIn(scope.values()));
  const uses = (names: readonly string[], name: string): number => names.filter((other) => other === name).length;
  return [...new Set(own)].filter((name) => uses(all, name) > uses(own, name));
}
