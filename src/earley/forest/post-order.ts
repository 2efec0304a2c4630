import { grown } from "../../support/arrays.js";
import { NONE, type StateId, type StateTable } from "../state-table.js";

/** The states under one root, in post-order. */
export interface PostOrder {
  /** Each after its parts, unless there is a cycle. The root is last. */
  readonly states: readonly StateId[];
  /** By state id: its index in `states`. The next walk writes over it. */
  readonly ranks: Int32Array;
  readonly hasCycle: boolean;
  /** Whether some derivation was packed under a more general state. */
  readonly hasSubsumed: boolean;
}

const UNSEEN = -1;
const ENTERED = -2;

/** Kept from one walk to the next, since a long sentence would spend more on fresh arrays than on the walk. */
let ranks: Int32Array = new Int32Array(256);
let path: Int32Array = new Int32Array(256);
let cursors: Int32Array = new Int32Array(256);

/** A depth-first walk with a stack of its own, since a forest is as deep as its sentence is long. */
export function postOrderFrom(table: StateTable, root: StateId): PostOrder {
  const { waiting, finished, next, stateCount } = table;
  if (stateCount > ranks.length)
    [ranks, path, cursors] = [ranks, path, cursors].map((array) => grown(array, stateCount));
  ranks.fill(UNSEEN, 0, stateCount);
  const states: StateId[] = [];
  let hasCycle = false;
  let hasSubsumed = false;
  path[0] = root;
  cursors[0] = table.derivation[root];
  ranks[root] = ENTERED;
  for (let depth = 0; depth >= 0; ) {
    const derivation = cursors[depth];
    if (derivation === NONE) {
      ranks[path[depth]] = states.push(path[depth]) - 1;
      depth--;
      continue;
    }
    const left = waiting[derivation];
    const right = finished[derivation];
    if (left !== NONE && (ranks[left] === UNSEEN || ranks[right] === UNSEEN)) {
      const unseen = ranks[left] === UNSEEN ? left : right;
      ranks[unseen] = ENTERED;
      path[++depth] = unseen;
      cursors[depth] = table.derivation[unseen];
    } else {
      hasCycle ||= left !== NONE && (ranks[left] === ENTERED || ranks[right] === ENTERED);
      hasSubsumed ||= table.yields[derivation] !== table.item[path[depth]];
      cursors[depth] = next[derivation];
    }
  }
  return { states, ranks, hasCycle, hasSubsumed };
}
