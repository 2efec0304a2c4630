import type { ClashView, View } from "../../features/view.js";
import type { SubsumptionFailure, UnificationStep } from "../../grammar/calculator.js";
import { visible } from "../../support/terminal-text.js";
import { inlineText } from "./matrix.js";
import type { Style } from "./style.js";

export function pathText(path: readonly string[]): string {
  return visible(`<${path.join(" ")}>`);
}

export function clashText({ path, values: [left, right], isCyclic }: ClashView, style: Style): string {
  const place = path.length > 0 ? ` at ${pathText(path)}` : "";
  if (isCyclic) return `${style.red(`fails${place}`)}: the result would contain itself`;
  return `${style.red(`fails${place}`)}: ${inlineText(left)} does not unify with ${inlineText(right)}`;
}

export function subsumptionFailureText({ description, mismatch }: SubsumptionFailure): string {
  const [general, specific] = [`Description ${description + 1}`, `description ${description + 2}`];
  const path = pathText(mismatch.path);
  if (mismatch.kind === "sharing") {
    return `${general} makes ${path} and ${pathText(mismatch.otherPath)} one value, and ${specific} does not.`;
  }
  const own = inlineText(mismatch.general);
  if (!mismatch.specific) return `${general} has ${own} at ${path}, and ${specific} has no such path.`;
  const other = inlineText(mismatch.specific);
  return mismatch.path.length > 0
    ? `${general} has ${own} at ${path}, which does not follow from ${other} in ${specific}.`
    : `${general} is ${own}, which does not follow from ${other} in ${specific}.`;
}

/** One line for each time that two values met, in order. */
export function stepLines(steps: readonly UnificationStep[], clash: ClashView | undefined, style: Style): string[] {
  return steps.flatMap((step, index) => {
    const { description, path, values } = step;
    const heading =
      description === steps[index - 1]?.description ? [] : [style.bold(`Unifying in description ${description + 1}`)];
    const isClash = index === steps.length - 1 && clash !== undefined && `${clash.path}` === `${path}`;
    const effect = isClash ? style.red("they clash") : style.dim(effectOf(values));
    return [
      ...heading,
      `  ${index + 1}. ${pathText(path)}  ${inlineText(values[0])}  ⊔  ${inlineText(values[1])}  ${effect}`,
    ];
  });
}

function effectOf([left, right]: readonly [View, View]): string {
  const isEmpty = (view: View): boolean => inlineText(view) === "[]";
  if (isEmpty(left) || isEmpty(right)) return "the empty node becomes the other";
  if (left.kind !== "matrix" || right.kind !== "matrix") return "they become one";
  const own = new Set(left.features.map(([label]) => label));
  const added = right.features.flatMap(([label]) => (own.has(label) ? [] : visible(label)));
  return added.length > 0 ? `they become one, which gains ${added.join(", ")}` : "they become one";
}
