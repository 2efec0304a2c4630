import type { Constraint, Value } from "../declarations.js";
import { plainForm } from "../plain-form.js";

/** A rule's constraints with their paths starting at one symbol, or undefined if a path starts at another. */
export function rootedAt(symbol: string, constraints: readonly Constraint[]): Constraint[] | undefined {
  let foreign = false;

  const path = (labels: readonly string[]): string[] => {
    if (plainForm(labels[0] ?? "") !== plainForm(symbol)) foreign = true;
    return labels.slice(1);
  };

  const value = (old: Value): Value => {
    switch (old.kind) {
      case "path":
        return { ...old, labels: path(old.labels) };
      case "matrix":
        return {
          ...old,
          features: old.features.map((feature) => ({ ...feature, value: value(feature.value) })),
          includes: old.includes?.map(value),
        };
      case "alternatives":
        return { ...old, alternatives: old.alternatives.map(value) };
      case "tag":
      case "not":
        return old.value ? { ...old, value: value(old.value) } : old;
      default:
        return old;
    }
  };

  const constraint = (old: Constraint): Constraint =>
    old.kind === "choice"
      ? { ...old, alternatives: old.alternatives.map((alternative) => alternative.map(constraint)) }
      : { ...old, path: path(old.path), value: value(old.value) };

  const rooted = constraints.map(constraint);
  return foreign ? undefined : rooted;
}
