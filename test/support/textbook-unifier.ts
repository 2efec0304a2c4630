/**
 * Unification as the textbook has it: each node has a content and a pointer, and the arguments are copied in full
 * first. It shares no code with the engine, whose oracle it is. It recurses, so it is for small structures only.
 */
export class Dag {
  pointer = null;

  /**
   * `content` is null for an empty node, a string for an atom, or a Map from labels to nodes. `notes` are whatever else
   * the caller knows about the node: unification joins them and never reads them.
   */
  constructor(
    public content = null,
    public notes = [],
  ) {}
}

export function dereference(dag) {
  let node = dag;
  while (node.pointer) node = node.pointer;
  return node;
}

export function atomOf(dag) {
  const { content } = dereference(dag);
  return typeof content === "string" ? content : undefined;
}

export function arcsOf(dag) {
  const { content } = dereference(dag);
  return content instanceof Map ? content : new Map();
}

export function follow(dag, path) {
  const node = path.reduce((parent, label) => parent && arcsOf(parent).get(label), dag);
  return node && dereference(node);
}

/** A structure that has `value` at the path, and nothing else. */
export function wrap(path, value) {
  return path.reduceRight((inner, label) => new Dag(new Map([[label, inner]])), value);
}

/** Calls with the same `copies` keep the sharing between their arguments. */
export function copy(dag, copies = new Map()) {
  const node = dereference(dag);
  let twin = copies.get(node);
  if (twin) return twin;
  twin = new Dag(node.content, node.notes);
  copies.set(node, twin);
  if (node.content instanceof Map) {
    twin.content = new Map();
    for (const [label, value] of node.content) twin.content.set(label, copy(value, copies));
  }
  return twin;
}

/** Ruins both arguments if it fails. */
export function unifyInPlace(first, second) {
  const a = dereference(first);
  const b = dereference(second);
  if (a === b) return true;
  if (b.content !== null && a.content === null) return unifyInPlace(b, a);
  if (b.content !== null && a.content !== b.content && (atomOf(a) !== undefined || atomOf(b) !== undefined))
    return false;
  b.pointer = a;
  if (b.notes.length > 0) a.notes = [...new Set([...a.notes, ...b.notes])];
  for (const [label, value] of b.content instanceof Map ? b.content : []) {
    // In a cycle, `a` may have been merged into another node since the last arc.
    const arcs = arcsOf(a);
    if (!arcs.has(label)) arcs.set(label, value);
    else if (!unifyInPlace(arcs.get(label), value)) return false;
  }
  return true;
}

/** A new structure, or undefined for a clash. */
export function unify(first, second) {
  const result = copy(first);
  return unifyInPlace(result, copy(second)) ? dereference(result) : undefined;
}

/** Equal atoms count as shared. `notesFollow` is asked about each node of `general` and the node at the same path. */
export function subsumes(general, specific, notesFollow = (_general, _specific) => true) {
  const images = new Map();
  const embeds = (from, to) => {
    if (!to || !notesFollow(from, to)) return false;
    if (atomOf(from) !== undefined) return atomOf(from) === atomOf(to);
    if (images.has(from)) return images.get(from) === (atomOf(to) ?? to);
    images.set(from, atomOf(to) ?? to);
    return [...arcsOf(from)].every(([label, value]) => embeds(dereference(value), follow(to, [label])));
  };
  return embeds(dereference(general), dereference(specific));
}

/** The same text for equal structures, and only for those. `nameOf` says what to print of a node's notes. */
export function canonical(dag, nameOf = (_node) => "") {
  const numbers = new Map();
  const print = (node) => {
    if (atomOf(node) !== undefined) return atomOf(node);
    if (numbers.has(node)) return `$${numbers.get(node)}`;
    numbers.set(node, numbers.size);
    const opening = `$${numbers.get(node)}${nameOf(node)}`;
    const labels = [...arcsOf(node).keys()].sort();
    return `${opening}[${labels.map((label) => `${label}: ${print(follow(node, [label]))}`).join(" ")}]`;
  };
  return print(dereference(dag));
}
