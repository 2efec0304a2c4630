import { isFeature, type Label } from "../../features/labels.js";
import { type Predicate, patternsOf } from "../../features/predicate.js";
import type { Workspace } from "../../features/workspace.js";
import type { Formula, Value } from "../../notation/declarations.js";

/** The paths to the leaves of a test's matrices, each once. */
export function pathsRead(workspace: Workspace, predicate: Predicate): Label[][] {
  const leaves = new Map<string, Label[]>();
  for (const { structure } of patternsOf(predicate)) {
    const pending = [{ node: workspace.load(structure), path: [] as Label[] }];
    const seen = new Set<number>();
    for (const { node, path } of pending) {
      const arcs = seen.has(node) ? [] : workspace.arcs(node).filter(([label]) => isFeature(label));
      seen.add(node);
      if (arcs.length === 0) leaves.set(`${path}`, path);
      for (const [label, value] of arcs) pending.push({ node: value, path: [...path, label] });
    }
  }
  return [...leaves.values()];
}

/** A test's right side, on one line. */
export function formulaText(formula: Formula, isInner = false): string {
  switch (formula.kind) {
    case "subsumes":
      return valueText(formula.value);
    case "named":
      return formula.name;
    case "not":
      return `~${formulaText(formula.formula, true)}`;
    default: {
      const text = `${formulaText(formula.left, true)} ${formula.kind} ${formulaText(formula.right, true)}`;
      return isInner ? `(${text})` : text;
    }
  }
}

function valueText(value: Value): string {
  switch (value.kind) {
    case "atom":
    case "default":
      return value.text;
    case "matrix": {
      const features = value.features.map((feature) => `${feature.label}: ${valueText(feature.value)}`);
      return `${value.type ?? ""}[${[...(value.includes ?? []).map(valueText), ...features].join(" ")}]`;
    }
    case "alternatives":
      return `{${value.alternatives.map(valueText).join(" ")}}`;
    case "not":
      return `~${valueText(value.value)}`;
    case "variable":
      return `^${value.index}`;
    case "template":
      return `[${value.name}]`;
    case "tag":
      return `${value.name}${value.value ? valueText(value.value) : ""}`;
    default:
      return "...";
  }
}
