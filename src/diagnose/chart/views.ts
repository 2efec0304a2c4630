/** A state's DAG and a failed unification, in the names of the rule's symbols. */
import type { Item, Items } from "../../earley/items.js";
import type { Label } from "../../features/labels.js";
import { pathBetween } from "../../features/reach.js";
import type { Structure } from "../../features/store.js";
import { type ClashView, emptyMatrix, type MatrixView, type View } from "../../features/view.js";
import { Viewer } from "../../features/viewer.js";
import { MOTHER } from "../../grammar/layout.js";
import type { Dot, Rule, Step } from "../../grammar/rule.js";
import type { Location } from "../../messages/source.js";

/** Why a unification failed. A path starts with the name of a symbol. */
export type FailureReason =
  /** The waiting state's value comes first, where each state gave one. */
  | ({ readonly kind: "clash" } & ClashView)
  | { readonly kind: "test"; readonly path: readonly string[]; readonly value: View; readonly location: Location }
  /** No one pair of values is to blame: each alternative of a disjunction failed. */
  | { readonly kind: "alternatives" };

/** `builder` is the state's rule, or the category of its word. */
export function dagView(items: Items, dag: Structure, builder: Rule | string): MatrixView {
  const view = wholeView(items, dag, builder);
  const [part] = view.features.flatMap(([, value]) => (value.kind === "matrix" && value.typing ? value : []));
  if (!part) return view;
  // Folded, a state shows what its daughters have added to its rule.
  const given = typeof builder === "string" ? undefined : wholeView(items, builder.dag, builder);
  return { ...view, typing: part.typing, given };
}

function wholeView({ workspace, grammar }: Items, dag: Structure, builder: Rule | string): MatrixView {
  workspace.reset();
  const root = workspace.load(dag);
  const viewer = new Viewer(workspace, grammar.names);
  const view = emptyMatrix();
  for (const [arc, name] of typeof builder === "string" ? new Map([[MOTHER, builder]]) : symbolNames(builder)) {
    const node = workspace.get(root, arc);
    if (node !== undefined) view.features.push([name, viewer.view(node)]);
  }
  return view;
}

export function reasonFor(items: Items, waiting: Item, step: Step, finished: Item): FailureReason {
  const { workspace, applier, grammar } = items;
  const dot = waiting.dot as Dot;
  const { onFailedTest } = applier;
  let reason: FailureReason | undefined;
  applier.onFailedTest = ({ test, host }) => {
    const value = new Viewer(workspace, grammar.names).view(workspace.follow(host, test.path) ?? host);
    const { path, at } = test.declaration;
    reason ??= { kind: "test", path, value, location: { source: test.rule.source, at } };
    return false;
  };
  workspace.clash = undefined;
  // This unification has finished once already, so it needs no time limit. The sentence's may have run out by now.
  items.clock.start(Number.POSITIVE_INFINITY);
  items.unifyAfresh(waiting, dot.steps.indexOf(step), finished);
  applier.onFailedTest = onFailedTest;
  return reason ?? clashIn(items, dot);
}

function clashIn({ workspace, grammar, lastRoot }: Items, { rule, slot }: Dot): FailureReason {
  const { clash } = workspace;
  if (!clash) return { kind: "alternatives" };
  const viewer = new Viewer(workspace, grammar.names);
  const daughter = workspace.get(lastRoot, slot);
  const below = daughter === undefined ? undefined : pathBetween(workspace, daughter, clash.base);
  const above = below ? [slot, ...below] : (pathBetween(workspace, lastRoot, clash.base) ?? [slot]);
  const [arc = slot, ...labels] = [...above, ...clash.path];
  const symbol = symbolNames(rule).get(arc);
  return {
    kind: "clash",
    path: [...(symbol === undefined ? [] : [symbol]), ...viewer.pathNames(labels)],
    values: [viewer.clashing(clash.left), viewer.clashing(clash.right)],
    ...(clash.isCyclic && { isCyclic: true }),
  };
}

/** A symbol that is repeated gets an index, as in `NP -> NP_1 PP`. The start rule's dummy mother is left out. */
function symbolNames({ declaration, dots, isTop }: Rule): Map<Label, string> {
  const names = new Map(isTop ? [] : [[MOTHER, declaration.mother.name]]);
  const taken = new Set(names.values());
  for (const { part, slot } of dots) {
    if (part.kind === "word" || names.has(slot)) continue;
    let name = part.name;
    for (let index = 1; taken.has(name); index++) name = `${part.name}_${index}`;
    taken.add(name);
    names.set(slot, name);
  }
  return names;
}
