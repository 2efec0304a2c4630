import { grown } from "../support/arrays.js";
import { Reach } from "./reach.js";
import { EMPTY, type Structure, tag } from "./store.js";
import type { Node, Workspace } from "./workspace.js";

const reach = new Reach();
/** For each reached cell, what an arc to it is stored as: a tag if it is shared, else its skeleton. */
let stored: Int32Array = new Int32Array(256);
let sharedSkeletons: Int32Array = new Int32Array(256);

/** Running totals, for the benchmark: nodes written out, and closed parts taken over as they were. */
export const copying = { copied: 0, kept: 0 };

/**
 * Stores a node's current value as a structure. This is the only step that copies, and it copies only the cells that
 * were opened or lead to a shared node. Tags are numbered in the order of the walk, so equal structures come out equal.
 */
export function freeze(workspace: Workspace, node: Node): Structure {
  const root = workspace.find(node);
  if (root < 0) return root;
  const store = workspace.store;
  const { isShared, cells, size } = reach.walk(workspace, root);
  if (size > stored.length) {
    stored = grown(stored, size);
    sharedSkeletons = grown(sharedSkeletons, size);
  }
  let tags = 0;
  for (let rank = 0; rank < size; rank++) if (isShared[rank]) stored[rank] = tag(tags++);

  // A cell that is not shared comes after its only parent, so going backwards builds children first.
  for (let rank = size - 1, shared = tags; rank >= 0; rank--) {
    const skeleton = skeletonOf(workspace, cells[rank]);
    if (isShared[rank]) sharedSkeletons[--shared] = skeleton;
    else stored[rank] = skeleton;
  }
  if (tags === 0) return stored[0];
  store.draft(tags + 1);
  for (let index = 0; index < tags; index++) store.addArc(index, sharedSkeletons[index]);
  store.addArc(tags, stored[0]);
  return store.internTable();
}

function skeletonOf(workspace: Workspace, cell: Node): number {
  if (workspace.skeleton[cell] !== EMPTY) {
    copying.kept++;
    return workspace.skeleton[cell];
  }
  const count = workspace.count[cell];
  if (count === 0) return EMPTY;
  copying.copied++;
  const { store, labels, values } = workspace;
  store.draft(count);
  for (let arc = workspace.first[cell], end = arc + count; arc < end; arc++) {
    const value = workspace.find(values[arc]);
    store.addArc(labels[arc], value < 0 ? value : stored[reach.rankOf(value)]);
  }
  return store.intern();
}

/** An equal structure that shares no node with the original. */
export function copy(workspace: Workspace, node: Node): Node {
  return workspace.load(freeze(workspace, node));
}
