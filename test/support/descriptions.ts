/**
 * Random descriptions: as data for the oracles, and as text for the engine.
 *
 * A value is `{atom}`, `{type}`, `{path}`, `{tag}`, `{matrix: [[label, value], ...]}`, `{not: value}` or
 * `{or: [value, ...]}`. A constraint is `{path, value}` or `{choice: [[constraint, ...], ...]}`.
 */
import fc from "fast-check";

/** What `TYPE_DECLARATIONS` says, for the oracle. */
export const TYPES = {
  agr: { parents: [] },
  sg: { parents: ["agr"] },
  pl: { parents: ["agr"] },
  third: { parents: ["agr"] },
  sg3: { parents: ["sg", "third"] },
  t: { parents: [], introduces: "f", has: [{ path: ["f"], value: { type: "agr" } }] },
  u: { parents: ["t"], introduces: "g", has: [{ path: ["g"], value: { path: ["f"] } }] },
  v: { parents: ["t"], introduces: "h", has: [{ path: ["h"], value: { atom: "x" } }] },
  w: { parents: ["u", "v"], has: [{ path: ["f"], value: { type: "sg" } }] },
};

export function valueText(value) {
  if (value.matrix) return `[${value.matrix.map(([label, inner]) => `${label}: ${valueText(inner)}`).join(" ")}]`;
  if (value.not) return `~${valueText(value.not)}`;
  if (value.or) return `{${value.or.map(valueText).join(" ")}}`;
  if (value.path) return `<${value.path.join(" ")}>`;
  return value.tag ? `$${value.tag}` : (value.atom ?? value.type);
}

export function constraintsText(constraints) {
  const textOf = ({ choice, path, value }) =>
    choice ? `{ ${choice.map(constraintsText).join(" / ")} }` : `${valueText({ path })} = ${valueText(value)}`;
  return constraints.map(textOf).join(" ");
}

export const TYPE_DECLARATIONS = Object.entries(TYPES)
  .map(
    ([name, { parents, has }]) =>
      `Type ${name}${parents.length > 0 ? ` is ${parents.join(" ")}` : ""}${has ? ` has ${constraintsText(has)}` : ""}\n`,
  )
  .join("");

/** `[weight, arbitrary]` pairs; a weight of 0 or false leaves its arbitrary out. */
export function weighted(...pairs) {
  return fc.oneof(...pairs.filter(([weight]) => weight).map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

export const arrayOf = (member, minLength, maxLength) => fc.array(member, { minLength, maxLength, size: "max" });
export const record = (fields) => fc.record(fields, { noNullPrototype: true });

export const label = weighted([3, fc.constant("f")], [2, fc.constant("g")], [1, fc.constant("h")]);
export const atom = record({ atom: fc.constantFrom("x", "y", "x", "y", "z") });
export const type = record({ type: fc.constantFrom(...Object.keys(TYPES)) });
export const empty = fc.constant({ matrix: [] });

export function matrixOf(value) {
  const features = fc.uniqueArray(fc.tuple(label, value), { minLength: 1, maxLength: 2, selector: ([name]) => name });
  return record({ matrix: features });
}
