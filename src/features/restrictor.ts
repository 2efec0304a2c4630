import { freeze } from "./freeze.js";
import type { Label } from "./labels.js";
import { ConstraintTable, EMPTY, isTag, type Stored, type Structure } from "./store.js";
import type { Restriction, Workspace } from "./workspace.js";

/** Cuts some features out of structures, at every depth (Shieber 1985). What is left subsumes the original. */
export class Restrictor implements Restriction {
  readonly constraints = new ConstraintTable();
  private readonly skeletons = new Map<Stored, Stored>();
  private readonly structures = new Map<Structure, Structure>();

  constructor(
    private readonly workspace: Workspace,
    private readonly cut: ReadonlySet<Label>,
  ) {}

  restrict(structure: Structure): Structure {
    let restricted = this.structures.get(structure);
    if (restricted === undefined) {
      const { workspace } = this;
      // Freezing again drops the shared nodes that are no longer reached, or no longer shared.
      restricted = workspace.aside(() => freeze(workspace, workspace.load(this.withoutCut(structure))));
      this.structures.set(structure, restricted);
    }
    return restricted;
  }

  /** Tags keep their numbers, so the answer for a skeleton holds in every structure. */
  private withoutCut(skeleton: Stored): Stored {
    if (skeleton <= EMPTY || isTag(skeleton)) return skeleton;
    const known = this.skeletons.get(skeleton);
    if (known !== undefined) return known;
    const { store } = this.workspace;
    const isTable = store.sharedCount(skeleton) > 0;
    const arcs: number[] = [];
    for (let arc = 0, count = store.arcCount(skeleton); arc < count; arc++) {
      const label = store.labelAt(skeleton, arc);
      if (isTable || !this.cut.has(label)) arcs.push(label, this.withoutCut(store.valueAt(skeleton, arc)));
    }
    const made = store.intern(new Int32Array(arcs), 0, arcs.length, isTable);
    this.skeletons.set(skeleton, made);
    return made;
  }
}
