import { NONE, type StateId, type StateTable } from "./state-table.js";

/** What lies under one state of a table. */
export interface Survey {
  /** Each after its parts, unless there is a cycle. The root is last. */
  readonly states: readonly StateId[];
  /** By state id: its index in `states`. */
  readonly ranks: readonly number[];
  readonly hasCycle: boolean;
  /** Whether some state stands in for a more specific one. */
  readonly hasSubsumed: boolean;
}

const UNSEEN = -1;
const ENTERED = -2;

/** A depth-first walk with a stack of its own, since a forest is as deep as its sentence is long. */
export function surveyFrom(table: StateTable, root: StateId): Survey {
  const { waiting, finished, next } = table;
  const states: StateId[] = [];
  const ranks: number[] = new Array(table.stateCount).fill(UNSEEN);
  let hasCycle = false;
  let hasSubsumed = false;
  const path = [root];
  const cursors = [table.derivation[root]];
  ranks[root] = ENTERED;
  while (path.length > 0) {
    const depth = path.length - 1;
    const derivation = cursors[depth];
    if (derivation === NONE) {
      ranks[path[depth]] = states.push(path[depth]) - 1;
      path.pop();
      cursors.pop();
      continue;
    }
    const left = waiting[derivation];
    const right = finished[derivation];
    if (left !== NONE && (ranks[left] === UNSEEN || ranks[right] === UNSEEN)) {
      const unseen = ranks[left] === UNSEEN ? left : right;
      ranks[unseen] = ENTERED;
      path.push(unseen);
      cursors.push(table.derivation[unseen]);
    } else {
      hasCycle ||= left !== NONE && (ranks[left] === ENTERED || ranks[right] === ENTERED);
      hasSubsumed ||= table.yields[derivation] !== table.item[path[depth]];
      cursors[depth] = next[derivation];
    }
  }
  return { states, ranks, hasCycle, hasSubsumed };
}
