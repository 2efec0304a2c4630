import type { MatrixView, View } from "../features/view.js";
import { folded } from "./folding.js";

/** The sharing tags of one piece of output. Numbers count from 1 in the order in which they are first written. */
export class Tags {
  private readonly shared = new Set<View>();
  private readonly numbers = new Map<View, number>();
  private count = 0;

  /** `roots` is all that will be printed: a matrix is shared if they reach it twice. */
  constructor(roots: readonly View[]) {
    this.findShared(roots);
  }

  /** What to show a person of one of the roots. */
  fold(root: View): View {
    const shown = folded(root);
    if (shown !== root) this.findShared([shown]);
    return shown;
  }

  private findShared(roots: readonly View[]): void {
    const reached = new Set<MatrixView>();
    const pending = roots.slice();
    for (let view = pending.pop(); view; view = pending.pop()) {
      if ("items" in view) for (const item of view.items) pending.push(item);
      if (view.kind !== "matrix") continue;
      if (reached.has(view)) {
        this.shared.add(view);
        continue;
      }
      reached.add(view);
      for (const feature of view.features) if (feature[1].kind !== "atom") pending.push(feature[1]);
      for (const negation of view.negations) pending.push(negation);
      for (const members of view.disjunctions) for (const member of members) pending.push(member);
    }
  }

  /** The tag of a view that has been written already, and so is not to be written again. */
  reference(view: View): number | undefined {
    return this.numbers.get(view);
  }

  /** Notes that a view is being written for the first time, and gives its tag if it is shared. */
  define(view: View): number | undefined {
    if (!this.shared.has(view)) return undefined;
    const tag = this.fresh();
    this.numbers.set(view, tag);
    return tag;
  }

  fresh(): number {
    return ++this.count;
  }
}
