import { grown } from "../support/arrays.js";
import { ARC, EMPTY, FLAG_BITS, HAS_TAGS, HEADER, type Structure, tag } from "./store.js";
import type { Node, Workspace } from "./workspace.js";

/**
 * The nodes under the root, by their rank in a breadth-first walk. That order depends only on the shape of the structure.
 * A node is a cell, or a part of an unopened cell, which needs no cell of its own since nothing else can reach it.
 */
const NO_CELL = -1;
let cells: Int32Array = new Int32Array(256);
/** As in the workspace: the skeleton of an unopened node, and the cell of its tag 0. */
let skeletons: Int32Array = new Int32Array(256);
let tagCells: Int32Array = new Int32Array(256);
/** What an arc to the node is stored as: a tag if it is shared, else its skeleton. During the walk, `SHARED` or 0. */
let stored: Int32Array = new Int32Array(256);
const SHARED = 1;
/** Where the node's arcs end in `arcs`. They begin where those of the rank before end. */
let ends: Int32Array = new Int32Array(256);
/** A label and a value for each arc. Until the node is stored, an odd value above 0 is not a tag but 2 * rank + 1. */
let arcs: Int32Array = new Int32Array(1024);
/** For each cell, its rank. Never cleared: an entry counts only if `cells` points back. */
let ranks: Int32Array = new Int32Array(256);
/** A label and a value for each shared node, and for the root. */
let table: Int32Array = new Int32Array(256);

/** A running total, for the benchmark: the nodes written out. */
export const copying = { copied: 0 };

/**
 * Stores a node's current value as a structure. This is the only step that copies, and it copies only the cells that
 * were opened or lead to a shared node. Tags are numbered in the order of the walk, so equal structures come out equal.
 */
export function freeze(workspace: Workspace, node: Node): Structure {
  const root = workspace.find(node);
  if (root < 0) return root;
  const { store } = workspace;
  const size = walk(workspace, root);
  const values = stored;
  const all = arcs;
  let tags = 0;
  for (let rank = 0; rank < size; rank++) if (values[rank] === SHARED) values[rank] = tag(tags++);
  if (2 * tags + 2 > table.length) table = grown(table, 2 * tags + 2);

  // A node that is not shared comes after its only parent, so going backwards builds children first.
  for (let rank = size - 1, shared = tags; rank >= 0; rank--) {
    const start = rank > 0 ? ends[rank - 1] : 0;
    const end = ends[rank];
    let skeleton = skeletons[rank];
    if (end > start) {
      for (let at = start + 1; at < end; at += 2) {
        const value = all[at];
        if (value > 0 && (value & 1) === 1) all[at] = values[value >> 1];
      }
      skeleton = store.intern(all, start, end, false);
      copying.copied++;
    }
    if (values[rank] === 0) values[rank] = skeleton;
    else table[2 * --shared + 1] = skeleton;
  }
  if (tags === 0) return values[0];
  for (let index = 0; index <= tags; index++) table[2 * index] = index;
  table[2 * tags + 1] = values[0];
  return store.intern(table, 0, 2 * tags + 2, true);
}

/** Lists the nodes and their arcs, and returns how many nodes there are. It changes nothing in the workspace. */
function walk(workspace: Workspace, root: Node): number {
  const { forward, skeleton: skeletonOf, first, count, labels, values } = workspace;
  const { heap } = workspace.store;
  if (workspace.cellCount > ranks.length) ranks = grown(ranks, workspace.cellCount);
  const rankOf = ranks;
  let size = 1;
  let out = 0;
  cells[0] = root;
  skeletons[0] = skeletonOf[root];
  tagCells[0] = first[root];
  stored[0] = 0;
  rankOf[root] = 0;
  for (let rank = 0; rank < size; rank++) {
    const skeleton = skeletons[rank];
    const tags = tagCells[rank];
    const isOpen = skeleton === EMPTY;
    // A closed skeleton holds no shared node and has not changed, so it is kept as it is.
    const arcCount = isOpen ? count[cells[rank]] : heap[skeleton] & HAS_TAGS ? heap[skeleton] >> FLAG_BITS : 0;
    if (size + arcCount > cells.length || out + 2 * arcCount > arcs.length)
      makeRoom(workspace, size + arcCount, out + 2 * arcCount);
    const list = arcs;
    for (let arc = 0; arc < arcCount; arc++) {
      let value: number;
      if (isOpen) {
        list[out++] = labels[tags + arc];
        value = values[tags + arc];
      } else {
        list[out++] = heap[skeleton + HEADER + ARC * arc];
        value = heap[skeleton + HEADER + ARC * arc + 1];
        if (value > 0 && (value & 1) === 1) value = tags + (value >> 1);
        else if (value <= 0 || (heap[value] & HAS_TAGS) === 0) {
          list[out++] = value;
          continue;
        } else {
          cells[size] = NO_CELL;
          skeletons[size] = value;
          tagCells[size] = tags;
          stored[size] = 0;
          list[out++] = 2 * size++ + 1;
          continue;
        }
      }
      while (value >= 0 && forward[value] !== value) value = forward[value];
      if (value < 0) {
        list[out++] = value;
        continue;
      }
      let child = rankOf[value];
      if (child < size && cells[child] === value) stored[child] = SHARED;
      else {
        child = rankOf[value] = size++;
        cells[child] = value;
        skeletons[child] = skeletonOf[value];
        tagCells[child] = first[value];
        stored[child] = 0;
      }
      list[out++] = 2 * child + 1;
    }
    ends[rank] = out;
  }
  return size;
}

function makeRoom(workspace: Workspace, nodes: number, integers: number): void {
  workspace.checkRoom(Math.max(nodes, integers / 2));
  if (integers > arcs.length) arcs = grown(arcs, integers);
  if (nodes <= cells.length) return;
  [cells, skeletons, tagCells, stored, ends] = [cells, skeletons, tagCells, stored, ends].map((it) => grown(it, nodes));
}

/** An equal structure that shares no node with the original. */
export function copy(workspace: Workspace, node: Node): Node {
  return workspace.load(freeze(workspace, node));
}
