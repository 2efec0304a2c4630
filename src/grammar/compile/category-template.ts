/** The template that is named like an entry's category, and so applies to the entry. */
import { conditionsOn } from "../../features/conditions.js";
import { DEFAULT, type Label, OR } from "../../features/labels.js";
import { settle, splitDisjunctions } from "../../features/settle.js";
import { atomOf } from "../../features/special-arcs.js";
import type { Node } from "../../features/workspace.js";
import type { Constraint, EntryDeclaration, Value } from "../../notation/declarations.js";
import { equationsIn } from "../../notation/traversal.js";
import type { Describer } from "./describer.js";
import type { Scope } from "./scope.js";

/** Call once the entry's body is on the scope's root. If the template sets the category, that wins. */
export function describeCategory(describer: Describer, scope: Scope, declaration: EntryDeclaration): boolean {
  const { workspace, names, templates } = describer;
  const { category, body, at } = declaration;
  const { root } = scope;
  const apply = (name: string): boolean =>
    describer.impose(scope, [{ kind: "equation", path: [], value: { kind: "template", name, at }, at }]);
  const isStated = (hasTemplate: boolean): boolean => {
    const stated = workspace.get(root, names.category);
    if (stated !== undefined && (stated < 0 || !workspace.isEmpty(stated))) return true;
    return hasTemplate && alternativesSet(describer, root, names.category);
  };

  if (category !== undefined) {
    const hasTemplate = templates.declared.has(category);
    // The body of an analysis names its category's template itself.
    if (hasTemplate && !declaration.analysed && !apply(category)) return false;
    if (isStated(hasTemplate || declaration.analysed !== undefined)) return true;
    const atom = describer.construct(scope, { kind: "atom", text: category, at }, names.category) as Node;
    return describer.attach(root, names.category, atom);
  }

  if (templates.declared.size === 0) return true;
  // Applying a template a second time would multiply its alternatives.
  const pendingTemplate = (): string | undefined => {
    const name = defaultCategory(describer, body) ?? categoryName(describer, root);
    return name !== undefined && templates.declared.has(name) && !usesTemplate(describer, body, name)
      ? name
      : undefined;
  };
  if (workspace.logic.hasConditions && categoryName(describer, root) === undefined) {
    if (!settle(workspace, root)) return false;
    chooseCategory(describer, scope, () => pendingTemplate() !== undefined);
  }
  const name = pendingTemplate();
  if (name === undefined) return true;
  const written = workspace.get(root, names.category) as Node;
  workspace.remove(root, names.category);
  return apply(name) && (isStated(true) || describer.attach(root, names.category, written));
}

/** Whether a kept disjunction on the node gives the feature a value, whichever alternative holds. */
export function alternativesSet({ workspace }: Describer, node: Node, label: Label): boolean {
  const sets = (alternative: number): boolean =>
    workspace.get(workspace.members(workspace.load(alternative))[0], label) !== undefined;
  return conditionsOn(workspace, node).some(({ kind, structures }) => kind === OR && structures.every(sets));
}

/** `<cat> = !N` in the entry itself is like a record's `\c N`: it selects N's template even if it is overridden. */
function defaultCategory({ workspace, names }: Describer, body: readonly Constraint[]): string | undefined {
  const label = workspace.symbols.labelName(names.category);
  for (const constraint of body) {
    if (constraint.kind !== "equation" || constraint.value.kind !== "default") continue;
    if (constraint.path.length === 1 && constraint.path[0] === label) return constraint.value.text;
  }
  return undefined;
}

function categoryName({ workspace, names }: Describer, entry: Node): string | undefined {
  const value = workspace.get(entry, names.category);
  const atom = atomOf(workspace, value) ?? workspace.get(value, DEFAULT);
  return atom !== undefined && workspace.symbols.isText(atom) ? workspace.symbols.text(atom) : undefined;
}

/** Where a kept disjunction leaves the category open and some alternative has a template, each becomes a reading. */
function chooseCategory({ workspace, names }: Describer, { root, choices }: Scope, hasTemplate: () => boolean): void {
  const read = (): (Node | undefined)[] => [workspace.get(root, names.category)];
  const outcomes: boolean[] = [];
  splitDisjunctions(workspace, root, read, () => {
    outcomes.push(hasTemplate());
    return false;
  });
  if (!outcomes.includes(true)) return;
  const chosen = choices.choose([...outcomes.keys()]);
  let outcome = 0;
  splitDisjunctions(workspace, root, read, () => outcome++ === chosen);
}

/** Whether the body applies the template to the entry as a whole, itself or through other templates. */
function usesTemplate({ templates }: Describer, body: readonly Constraint[], name: string): boolean {
  const valuesOf = (constraints: readonly Constraint[]): Value[] =>
    equationsIn(constraints).flatMap(({ path, value }) => (path.length === 0 ? value : []));
  const partsOf = (value: Value): readonly Value[] => {
    if (value.kind === "template") return valuesOf(templates.declared.get(value.name)?.body ?? []);
    if (value.kind === "alternatives") return value.alternatives;
    return value.kind === "matrix" ? (value.includes ?? []) : [];
  };
  const values = new Set(valuesOf(body));
  for (const value of values) {
    if (value.kind === "template" && value.name === name) return true;
    for (const part of partsOf(value)) values.add(part);
  }
  return false;
}
