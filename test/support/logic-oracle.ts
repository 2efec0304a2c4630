/**
 * What descriptions mean, by brute force: every disjunction is multiplied out, and types and negations are notes on the
 * nodes of the textbook unifier. A note is a type's name, or the structure that a negation forbids.
 */
import { TYPES } from "./descriptions.js";
import { arcsOf, atomOf, canonical, copy, Dag, dereference, subsumes, unifyInPlace, wrap } from "./textbook-unifier.js";

export const product = (lists) =>
  lists.reduce((heads, list) => heads.flatMap((head) => list.map((last) => [...head, last])), [[]]);

function valueExpansions(value) {
  if (value.or) return value.or.flatMap(valueExpansions);
  if (!value.matrix) return [value];
  const features = value.matrix.map(([label, inner]) => valueExpansions(inner).map((one) => [label, one]));
  return product(features).map((matrix) => ({ matrix }));
}

/** Lists of equations, one for each way of choosing among the groups. */
export function choiceExpansions(constraints) {
  const each = constraints.map((one) => (one.choice ? one.choice.flatMap(choiceExpansions) : [[one]]));
  return product(each).map((lists) => lists.flat());
}

/** Lists of equations with no alternatives left, except under a negation. */
export function expansions(constraints) {
  return choiceExpansions(constraints).flatMap((equations) =>
    product(equations.map(({ path, value }) => valueExpansions(value).map((one) => ({ path, value: one })))),
  );
}

/** Adds equations without alternatives to `root`. Returns whether they unify. */
export function impose(root, equations, tags = new Map()) {
  let unifies = true;
  const place = (path, node) => {
    unifies &&= unifyInPlace(root, wrap(path, node));
    return node;
  };
  const build = (value) => {
    if (value.path) return place(value.path, new Dag());
    if (value.tag) return tags.get(value.tag) ?? tags.set(value.tag, new Dag()).get(value.tag);
    if (value.type) return new Dag(null, [value.type]);
    if (value.not)
      return new Dag(
        null,
        valueExpansions(value.not).flatMap((one) => settledValue(one) ?? []),
      );
    if (value.atom) return new Dag(value.atom);
    return new Dag(
      value.matrix.length > 0 ? new Map(value.matrix.map(([label, inner]) => [label, build(inner)])) : null,
    );
  };
  for (const { path, value } of equations) place(path, build(value));
  return unifies;
}

export function settledValue(value) {
  const root = new Dag();
  return impose(root, [{ path: [], value }]) && settle(root) ? root : undefined;
}

/** The consistent structures that a description stands for. */
export function modelsOf(constraints) {
  return expansions(constraints).flatMap((equations) => {
    const root = new Dag();
    return impose(root, equations) && settle(root) ? [root] : [];
  });
}

export function nodesUnder(root) {
  const nodes = new Set([dereference(root)]);
  for (const node of nodes) for (const value of arcsOf(node).values()) nodes.add(dereference(value));
  return [...nodes];
}

const isA = (name, ancestor) => name === ancestor || TYPES[name].parents.some((parent) => isA(parent, ancestor));
const typeNotes = (node) => node.notes.filter((note) => typeof note === "string");
const NAMES = Object.keys(TYPES);

/** The most general common subtype of the node's types: "" if it has none, undefined if they clash. */
export function typeOf(node) {
  const types = typeNotes(node);
  if (types.length === 0) return "";
  // Supertypes are declared first.
  return NAMES.find((name) => types.every((type) => isA(name, type)));
}

export function commonSupertype(a, b) {
  return a && b ? NAMES.findLast((name) => isA(a, name) && isA(b, name)) : undefined;
}

export function entails(specific, general) {
  return subsumes(general, specific, (from, to) => !typeOf(from) || (!!typeOf(to) && isA(typeOf(to), typeOf(from))));
}

function fillType(node) {
  if (atomOf(node) !== undefined) return false;
  const labels = [...arcsOf(node).keys()].filter((label) => label !== "cat" && label !== "lex");
  node.notes = [
    ...new Set([...node.notes, ...labels.map((label) => NAMES.find((it) => TYPES[it].introduces === label))]),
  ];
  const type = typeOf(node);
  return type !== undefined && NAMES.every((name) => !isA(type, name) || impose(node, TYPES[name].has ?? []));
}

/** Fills in types until nothing changes, then checks the negations. */
export function settle(root) {
  for (let before = ""; ; ) {
    const typed = nodesUnder(root).filter((node) => typeNotes(node).length > 0);
    if (typed.length === 0) break;
    if (typed.some((node) => atomOf(node) !== undefined)) return false;
    const now = canonical(root, typeOf);
    if (now === before) break;
    before = now;
    if (!typed.every((node) => fillType(dereference(node)))) return false;
  }
  return nodesUnder(root).every((node) => node.notes.every((note) => typeof note === "string" || !entails(node, note)));
}

/** Like `canonical`, with types and with the negations that can still fail. */
export function identityOf(root) {
  const canFail = (node, negated) => {
    const copies = new Map();
    const whole = copy(root, copies);
    const host = copies.get(node);
    host.notes = host.notes.filter((note) => typeof note === "string" || textOf(note) !== textOf(negated));
    return unifyInPlace(host, copy(negated)) && settle(whole);
  };
  const textOf = (note) => canonical(note, typeOf);
  return canonical(root, (node) => {
    const open = node.notes.filter((note) => typeof note !== "string" && canFail(node, note));
    return `${typeOf(node)}${[...new Set(open.map((note) => `~${textOf(note)}`))].sort().join("")}`;
  });
}

/** The features and types of a structure, as far as output shows them: a type without features has no identity. */
export function appearanceOf(root) {
  const shown = copy(root);
  for (const node of nodesUnder(shown)) if (typeOf(node) && node.content === null) node.content = typeOf(node);
  return canonical(shown, typeOf);
}

/** The features and types of one of the engine's views. Calls with the same `made` keep the sharing between them. */
export function dagOfView(view, made = new Map()) {
  if (view.kind === "atom") return new Dag(view.text);
  if (made.has(view)) return made.get(view);
  const node = new Dag(null, view.type ? [view.type] : []);
  made.set(view, node);
  if (view.features.length > 0)
    node.content = new Map(view.features.map(([label, it]) => [label, dagOfView(it, made)]));
  return node;
}
