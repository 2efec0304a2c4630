/** Turning the defaults that nothing has overridden into plain values. */
import { freeze } from "./freeze.js";
import { BOXED, DEFAULT, TYPE } from "./labels.js";
import { cellsWith, Reach } from "./reach.js";
import { unbox } from "./special-arcs.js";
import { EMPTY, type Store, type Stored } from "./store.js";
import type { Atom } from "./symbols.js";
import type { Node, Workspace } from "./workspace.js";

/** Entries take most of their defaults from the same few templates, so each closed part is worked out once in a store. */
const hardenedParts = new WeakMap<Store, Map<Stored, Stored>>();
const reach = new Reach();

export function hardenDefaults(workspace: Workspace, root: Node): void {
  const { store } = workspace;
  const known = hardenedParts.get(store) ?? new Map<Stored, Stored>();
  hardenedParts.set(store, known);
  const { cells, size } = reach.walk(workspace, root);
  for (let rank = 0; rank < size; rank++) {
    const cell = cells[rank];
    const skeleton = workspace.skeleton[cell];
    if (skeleton === EMPTY) {
      if (workspace.hasSpecialArcs(cell) && workspace.get(cell, DEFAULT) !== undefined) harden(workspace, cell);
    } else if (!store.isClosedAndPlain(skeleton)) {
      const hardened = known.get(skeleton) ?? hardenedPart(workspace, skeleton);
      known.set(skeleton, hardened);
      if (hardened !== skeleton) workspace.forwardTo(cell, workspace.nodeFor(hardened, 0));
    }
  }
}

function hardenedPart(workspace: Workspace, skeleton: Stored): Stored {
  return workspace.aside(() => {
    const root = workspace.load(skeleton);
    for (const cell of cellsWith(workspace, root, DEFAULT)) harden(workspace, cell);
    return freeze(workspace, root);
  });
}

function harden(workspace: Workspace, cell: Node): void {
  const value = workspace.get(cell, DEFAULT) as Atom;
  const isType = workspace.symbols.meaning(value).kind === "type";
  if (!isType && workspace.count[cell] === 1) {
    workspace.forwardTo(cell, value);
    return;
  }
  workspace.remove(cell, DEFAULT);
  workspace.set(cell, isType ? TYPE : BOXED, value);
  unbox(workspace, cell);
}
