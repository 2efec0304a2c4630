/** Priority union, generalization and logical tests on the nodes of the textbook unifier. */
import { commonSupertype, entails, settledValue, typeOf } from "./logic-oracle.js";
import { arcsOf, atomOf, copy, Dag, dereference, follow, unifyInPlace, wrap } from "./textbook-unifier.js";

const hasArcs = (node) => node !== undefined && arcsOf(node).size > 0;
const isEmpty = (node) => node.content === null && node.notes.length === 0;

function assign(node, label, value) {
  node.content ??= new Map();
  node.content.set(label, value);
}

function overlay(bottom, top) {
  const pairs = [[bottom, top]];
  for (const [under, over] of pairs) {
    for (const label of [...arcsOf(over).keys()]) {
      const [old, value] = [follow(under, [label]), follow(over, [label])];
      if (!hasArcs(old) || !hasArcs(value)) assign(under, label, old && isEmpty(value) ? old : value);
      else if (old !== value && !pairs.some(([a, b]) => a === old && b === value)) pairs.push([old, value]);
    }
  }
  return bottom;
}

function priorityUnion(root, path, source) {
  if (!source || isEmpty(source)) return;
  let parent = dereference(root);
  for (const label of path.slice(0, -1)) {
    const child = follow(parent, [label]);
    if (!child || atomOf(child) !== undefined) assign(parent, label, new Dag());
    parent = follow(parent, [label]);
  }
  const old = follow(parent, path.slice(-1));
  assign(parent, path.at(-1), hasArcs(old) && hasArcs(source) ? overlay(copy(old), copy(source)) : source);
}

function generalization(a, b, made = []) {
  if (atomOf(a) !== undefined && atomOf(b) !== undefined) return new Dag(atomOf(a) === atomOf(b) ? atomOf(a) : null);
  const [first, second] = [atomOf(a) ?? a, atomOf(b) ?? b];
  const known = made.find((it) => it.first === first && it.second === second);
  if (known) return known.node;
  const type = commonSupertype(typeOf(a), typeOf(b));
  const node = new Dag(null, type ? [type] : []);
  made.push({ first, second, node });
  for (const label of arcsOf(a).keys()) {
    if (arcsOf(b).has(label)) assign(node, label, generalization(follow(a, [label]), follow(b, [label]), made));
  }
  return node;
}

/** Returns false for a clash. */
export function operate(root, { path, union, generalize }, mother) {
  if (generalize) {
    const [a, b] = generalize.map((source) => follow(root, source) ?? new Dag());
    return unifyInPlace(root, wrap(path, generalization(a, b)));
  }
  const source = union.path ? follow(root, union.path) : new Dag(union.atom);
  const category = `${path}` === mother ? atomOf(follow(root, [mother, "cat"]) ?? new Dag()) : undefined;
  if (category === undefined || hasArcs(source)) priorityUnion(root, path, source);
  if (category !== undefined && hasArcs(source)) assign(follow(root, [mother]), "cat", new Dag(category));
  return true;
}

export function holds({ node, path, test }) {
  const value = follow(node, path);
  let bound: string | undefined;
  const isTrue = ({ not, operator, left, right, matrix }) => {
    if (not) return !isTrue(not);
    if (operator === "&") return isTrue(left) && isTrue(right);
    if (operator === "/") return isTrue(left) || isTrue(right);
    if (operator === "->") return [!isTrue(left), isTrue(right)].includes(true);
    if (operator === "<->") return isTrue(left) === isTrue(right);
    return matrix.every(([label, inner]) => {
      if (inner.atom !== "^1") return entails(value, settledValue({ matrix: [[label, inner]] }));
      const atom = atomOf(follow(value, [label]) ?? new Dag());
      bound ??= atom;
      return atom !== undefined && atom === bound;
    });
  };
  return value === undefined || isTrue(test);
}
