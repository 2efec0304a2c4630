/**
 * Well-formed typed unification done the plain way, with no code from src. A type is the set of declared types at or
 * below it. After every step, every node is given the constraints of all its supertypes again, until nothing changes.
 *
 * A term is a type's name, `"a string"`, `#tag`, an array of terms that all hold, or an object of features.
 */
const MAX_NODES = 600;

export class Failure extends Error {}

export function tdlOf(term) {
  if (typeof term === "string") return term;
  if (Array.isArray(term)) return term.map(tdlOf).join(" & ");
  return `[ ${Object.entries(term)
    .map(([feature, value]) => `${feature} ${tdlOf(value)}`)
    .join(", ")} ]`;
}

const find = (node) => (node.forward ? find(node.forward) : node);

export class TypedOracle {
  /** `types` are `{ name, parents, features }`, supertypes first. */
  constructor(types) {
    this.types = types;
    this.below = new Map([["*top*", (2n << BigInt(types.length)) - 1n]]);
    for (const [index, { name }] of [...types.entries()].reverse()) {
      const children = types.filter(({ parents }) => parents.includes(name));
      this.below.set(
        name,
        children.reduce((set, child) => set | this.below.get(child.name), 1n << BigInt(index)),
      );
    }
  }

  /** The well-formed structure of a term, or undefined if there is none. */
  build(term) {
    return this.completed(() => this.nodeOf(term, new Map()));
  }

  /** Unifies copies of the parts into a copy of `whole`, each at its path. */
  unify(whole, ...parts) {
    return this.completed(() => {
      const root = copyOf(whole);
      for (const [path, part] of parts)
        this.merge(
          path.reduce((node, feature) => find(node).arcs.get(feature), root),
          copyOf(part),
        );
      return root;
    });
  }

  /** Equal for equal structures. */
  print(node, numbers = new Map()) {
    const { set, text, arcs } = find(node);
    if (numbers.has(arcs)) return `#${numbers.get(arcs)}`;
    numbers.set(arcs, numbers.size);
    const features = [...arcs.keys()].sort().map((feature) => `${feature} ${this.print(arcs.get(feature), numbers)}`);
    return `${text ?? set}[${features}]`;
  }

  /** The set for a type's name, or for names that are joined by `&`. */
  setOf(names) {
    return (
      this.below.get(names) ??
      names.split("&").reduce((set, name) => set & this.below.get(name), this.below.get("*top*"))
    );
  }

  nodeOf(term, tags) {
    const node = { set: this.setOf("*top*"), text: undefined, arcs: new Map(), filledAs: undefined };
    if (Array.isArray(term)) for (const part of term) this.merge(node, this.nodeOf(part, tags));
    else if (typeof term === "object") {
      for (const [feature, value] of Object.entries(term)) {
        node.set &= this.setOf(this.types.find(({ features }) => feature in features).name);
        node.arcs.set(feature, this.nodeOf(value, tags));
      }
      if (node.set === 0n) throw new Failure();
    } else if (term[0] === "#") return tags.get(term) ?? tags.set(term, node).get(term);
    else if (term[0] === '"') Object.assign(node, { set: this.setOf("string"), text: term });
    else node.set = this.setOf(term);
    return node;
  }

  merge(first, second) {
    const [a, b] = [find(first), find(second)];
    if (a === b) return;
    b.forward = a;
    a.set &= b.set;
    if (a.set === 0n || (a.text && b.text && a.text !== b.text)) throw new Failure();
    a.text ??= b.text;
    if (a.text && a.set !== this.setOf("string")) throw new Failure();
    for (const [feature, value] of b.arcs) {
      const { arcs } = find(a);
      if (arcs.has(feature)) this.merge(arcs.get(feature), value);
      else arcs.set(feature, value);
    }
  }

  completed(make) {
    try {
      const root = make();
      for (let isChanged = true; isChanged; ) {
        isChanged = false;
        for (const node of nodesUnder(root)) {
          const { set, filledAs } = find(node);
          if (set === filledAs) continue;
          find(node).filledAs = set;
          isChanged = true;
          for (const { name, features } of this.types)
            if ((set | this.setOf(name)) === this.setOf(name) && Object.keys(features).length > 0)
              this.merge(node, this.nodeOf(features, new Map()));
        }
      }
      return isCyclic(root, [], new Set()) ? undefined : root;
    } catch (fault) {
      if (fault instanceof Failure) return undefined;
      throw fault;
    }
  }
}

/** A structure that keeps growing is a failure too. */
function nodesUnder(root) {
  const nodes = new Set([find(root)]);
  for (const { arcs } of nodes) for (const value of arcs.values()) nodes.add(find(value));
  if (nodes.size > MAX_NODES) throw new Failure();
  return nodes;
}

function isCyclic(start, above, done) {
  const node = find(start);
  if (above.includes(node)) return true;
  if (done.has(node)) return false;
  done.add(node);
  return [...node.arcs.values()].some((value) => isCyclic(value, [...above, node], done));
}

function copyOf(root) {
  const copies = new Map([...nodesUnder(root)].map((node) => [node, { ...node }]));
  for (const copy of copies.values())
    copy.arcs = new Map([...copy.arcs].map(([feature, value]) => [feature, copies.get(find(value))]));
  return copies.get(find(root));
}

export function without(features, root) {
  const copy = copyOf(root);
  for (const feature of features) copy.arcs.delete(feature);
  return copy;
}
