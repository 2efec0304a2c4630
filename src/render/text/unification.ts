import type { ClashView, View } from "../../features/view.js";
import type { SubsumptionFailure, UnificationStep } from "../../grammar/calculator.js";
import * as say from "../../messages/results.js";
import { visible } from "../../support/terminal-text.js";
import { inlineText } from "./matrix.js";
import type { Style } from "./style.js";

export function pathText(path: readonly string[]): string {
  return visible(`<${path.join(" ")}>`);
}

export function clashText({ path, values: [left, right], isCyclic }: ClashView, style: Style): string {
  const place = path.length > 0 ? ` at ${pathText(path)}` : "";
  return `${style.red(`fails${place}`)}: ${isCyclic ? say.CYCLIC_RESULT : say.clash(inlineText(left), inlineText(right))}`;
}

export function subsumptionFailureText({ description, mismatch }: SubsumptionFailure): string {
  const path = pathText(mismatch.path);
  if (mismatch.kind === "sharing") return say.notShared(description + 1, path, pathText(mismatch.otherPath));
  const specific = mismatch.specific && inlineText(mismatch.specific);
  const place = specific === undefined || mismatch.path.length > 0 ? path : undefined;
  return say.notImplied(description + 1, inlineText(mismatch.general), place, specific);
}

/** One line for each time that two values met, in order. */
export function stepLines(steps: readonly UnificationStep[], clash: ClashView | undefined, style: Style): string[] {
  return steps.flatMap((step, index) => {
    const { description, path, values } = step;
    const heading =
      description === steps[index - 1]?.description ? [] : [style.bold(say.stepsHeading(description + 1))];
    const isClash = index === steps.length - 1 && clash !== undefined && `${clash.path}` === `${path}`;
    const effect = isClash ? style.red(say.STEP_CLASHES) : style.dim(effectOf(values));
    return [
      ...heading,
      `  ${index + 1}. ${pathText(path)}  ${inlineText(values[0])}  ⊔  ${inlineText(values[1])}  ${effect}`,
    ];
  });
}

function effectOf([left, right]: readonly [View, View]): string {
  const isEmpty = (view: View): boolean => inlineText(view) === "[]";
  if (isEmpty(left) || isEmpty(right)) return say.STEP_FILLS;
  if (left.kind !== "matrix" || right.kind !== "matrix") return say.merged([]);
  const own = new Set(left.features.map(([label]) => label));
  return say.merged(right.features.flatMap(([label]) => (own.has(label) ? [] : visible(label))));
}
