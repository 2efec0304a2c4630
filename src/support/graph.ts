/**
 * The strongly connected components among the vertices that `roots` reach, each after all that it reaches
 * (Tarjan 1972, with an explicit stack).
 */
export function stronglyConnected<Vertex>(
  roots: Iterable<Vertex>,
  successorsOf: (vertex: Vertex) => Iterable<Vertex>,
): Vertex[][] {
  const DONE = Number.POSITIVE_INFINITY;
  const components: Vertex[][] = [];
  const unassigned: Vertex[] = [];
  /** The lowest place in `unassigned` that each vertex is known to reach. */
  const lowest = new Map<Vertex, number>();
  const frames: { vertex: Vertex; place: number; low: number; successors: Iterator<Vertex> }[] = [];
  const enter = (vertex: Vertex): void => {
    const place = unassigned.push(vertex) - 1;
    lowest.set(vertex, place);
    frames.push({ vertex, place, low: place, successors: successorsOf(vertex)[Symbol.iterator]() });
  };
  for (const root of roots) {
    if (!lowest.has(root)) enter(root);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const next = frame.successors.next();
      if (!next.done) {
        const low = lowest.get(next.value);
        if (low === undefined) enter(next.value);
        else frame.low = Math.min(frame.low, low);
        continue;
      }
      frames.pop();
      if (frame.low === frame.place) {
        const component = unassigned.splice(frame.place);
        for (const vertex of component) lowest.set(vertex, DONE);
        components.push(component);
      } else {
        const parent = frames[frames.length - 1];
        parent.low = Math.min(parent.low, frame.low);
      }
    }
  }
  return components;
}

/** The nodes of a tree, each before its children. */
export function preorder<Node>(root: Node, childrenOf: (node: Node) => readonly Node[]): Node[] {
  const nodes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
  return nodes;
}
