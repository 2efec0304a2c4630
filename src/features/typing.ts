import type { Store } from "./store.js";
import type { Atom } from "./symbols.js";
import type { MatrixView, Typing, View } from "./view.js";
import { constraintOf } from "./well-formed.js";
import { type Node, Workspace } from "./workspace.js";

/** The types of one store, as folding asks about them. A view is folded long after its generation has ended. */
export class StoreTyping implements Typing {
  private static readonly known = new WeakMap<Store, StoreTyping>();
  /** The types that have been viewed, by name. */
  readonly atoms = new Map<string, Atom>();
  private readonly constraints = new Map<Atom, View | undefined>();
  private scratch: Workspace | undefined;

  private constructor(
    private readonly origin: Pick<Workspace, "store" | "logic">,
    readonly lists: Typing["lists"],
    private readonly viewOf: (workspace: Workspace, node: Node) => View,
  ) {}

  static of({ store, logic }: Workspace, lists: Typing["lists"], viewOf: StoreTyping["viewOf"]): StoreTyping {
    const typing = StoreTyping.known.get(store) ?? new StoreTyping({ store, logic }, lists, viewOf);
    StoreTyping.known.set(store, typing);
    return typing;
  }

  constraintOf({ type: name }: MatrixView): View | undefined {
    const type = this.atoms.get(name ?? "");
    if (type === undefined) return undefined;
    if (!this.constraints.has(type)) {
      this.scratch ??= new Workspace(this.origin.store, this.origin.logic);
      const { scratch } = this;
      scratch.reset();
      const constraint = constraintOf(scratch, type);
      this.constraints.set(type, constraint === undefined ? undefined : this.viewOf(scratch, scratch.load(constraint)));
    }
    return this.constraints.get(type);
  }

  isAtOrBelow(node: View, name: string): boolean {
    const { store, logic } = this.origin;
    const own = node.kind === "matrix" ? this.atoms.get(node.type ?? "") : undefined;
    const general = logic.types?.named(store.symbols, name);
    return own !== undefined && general !== undefined && logic.types?.subsumes(store.symbols, general, own) === true;
  }
}
