/**
 * The scratch side of quasi-destructive unification (Tomabechi 1991). Stored structures are never written to. To work
 * on one, `load` it: its root gets a cell, which holds the forwarding pointer and any added arcs. Its children get
 * cells only when the cell is opened, so the parts that an operation never reaches cost nothing. Cells are valid for one
 * generation; `reset` drops them all at once. Each load makes new cells, so two uses of one rule or word share nothing.
 */
import { grown } from "../support/arrays.js";
import { LimitReached } from "../support/limits.js";
import { PairTable } from "../support/pair-table.js";
import { BOXED, isSpecial, type Label, position, TYPE } from "./labels.js";
import type { Logic } from "./logic.js";
import {
  ARC,
  type ConstraintTable,
  EMPTY,
  FLAG_BITS,
  HEADER,
  type Store,
  type Stored,
  type Structure,
} from "./store.js";
import type { Atom, Symbols } from "./symbols.js";

/** An atom (negative) or a cell. Identity of cells, after `find`, is sharing. */
export type Node = number;
export type Arc = [label: Label, value: Node];

/** Two values that met at `path` below `base` and do not unify. */
export interface Clash {
  readonly base: Node;
  readonly path: readonly Label[];
  readonly left: Node;
  readonly right: Node;
  /** A type does not allow the feature or value. */
  readonly isIllTyped?: boolean;
  /** The path comes back to a node that it has passed, which is both `left` and `right`. */
  readonly isCyclic?: boolean;
}

/** A restrictor, with the constraints of types as it leaves them. */
export interface Restriction {
  readonly constraints: ConstraintTable;
  restrict(structure: Structure): Structure;
}

/** Lets a debugger watch unification, and overrule it. */
export interface FailureHandler {
  /** Called before two nodes are merged. */
  meeting?(path: readonly Label[], left: Node, right: Node): void;
  /** Returns true to go on as if the values had unified. `parent` is the merged node whose arc leads to them. */
  relaxes?(clash: Clash, parent: Node | undefined): boolean;
}

const INITIAL_ROOM = 1 << 12;
/** A generation may hold this many cells, and this many arcs, for each state that the chart may hold. */
const ROOM_PER_STATE = 16;
const MIN_ROOM = 1 << 22;
/** A walk that makes an object for each node may meet one node for this many states. */
const STATES_PER_UNFOLDED_NODE = 4;
const MIN_UNFOLDED = 250_000;
/** A generation may try this many choices among kept alternatives for each expansion that a declaration may have. */
const TRIES_PER_EXPANSION = 10;

export class Workspace {
  readonly symbols: Symbols;
  /** Why the last unification failed. */
  clash: Clash | undefined = undefined;
  failureHandler: FailureHandler | undefined = undefined;
  /** Called now and then in a long search; throws to end it. By default it counts calls; a caller may set a clock. */
  watchdog = (): void => {
    if (++this.tries > this.logic.limits.maxExpansions * TRIES_PER_EXPANSION) throw new LimitReached("maxExpansions");
  };
  private tries = 0;
  /** Set while restricted structures are unified, so that the constraints of types bring no cut feature back. */
  restrictor: Restriction | undefined = undefined;
  /** False while nothing in this generation has had a negation or kept disjunction, which saves looking for them. */
  mayHoldConditions = false;
  /** The meets of types that have been asked for. */
  readonly meets = new PairTable();

  /** For each cell: the node that it was merged into, or itself. */
  forward: Int32Array = new Int32Array(INITIAL_ROOM);
  /** The stored node that an unopened cell stands for; `EMPTY` once the cell has arcs of its own. */
  skeleton: Int32Array = new Int32Array(INITIAL_ROOM);
  /** Unopened: the cell of tag 0 of its structure. Opened: its first arc in `labels` and `values`. */
  first: Int32Array = new Int32Array(INITIAL_ROOM);
  count: Int32Array = new Int32Array(INITIAL_ROOM);
  /** How many arcs fit in the cell's run before it has to move. */
  private room: Int32Array = new Int32Array(INITIAL_ROOM);
  cellCount = 0;

  labels: Int32Array = new Int32Array(INITIAL_ROOM);
  values: Int32Array = new Int32Array(INITIAL_ROOM);
  private arcTop = 0;

  private trials = 0;
  private readonly trail: { cell: Node; forward: Node; first: number; count: number }[] = [];

  constructor(
    readonly store: Store,
    readonly logic: Logic,
  ) {
    this.symbols = store.symbols;
  }

  get isInTrial(): boolean {
    return this.trials > 0;
  }

  get constraints(): ConstraintTable {
    return (this.restrictor ?? this.store).constraints;
  }

  /** Starts a new generation, with no restrictor. */
  reset(): void {
    this.restrictor = undefined;
    this.mayHoldConditions = false;
    this.cellCount = 0;
    this.arcTop = 0;
    this.tries = 0;
    if (this.trials > 0) {
      this.trials = 0;
      this.trail.length = 0;
    }
  }

  /** Runs `work`, which must use only cells of its own, in the middle of something else; then drops those cells. */
  aside<Result>(work: () => Result): Result {
    const { cellCount, arcTop, trials, clash, failureHandler, restrictor } = this;
    this.trials = 0;
    this.failureHandler = undefined;
    this.restrictor = undefined;
    try {
      return work();
    } finally {
      this.cellCount = cellCount;
      this.arcTop = arcTop;
      this.trials = trials;
      this.clash = clash;
      this.failureHandler = failureHandler;
      this.restrictor = restrictor;
    }
  }

  load(structure: Structure): Node {
    const store = this.store;
    const shared = store.sharedCount(structure);
    const tags = this.cellCount;
    if (store.hasConditions(structure)) this.mayHoldConditions = true;
    for (let index = 0; index < shared; index++) this.cellFor(store.valueAt(structure, index), tags);
    return this.nodeFor(store.rootOf(structure), tags);
  }

  emptyCell(): Node {
    return this.cellFor(EMPTY, 0);
  }

  /** `arcs` must be sorted by label. */
  cellWith(arcs: readonly Arc[]): Node {
    const cell = this.emptyCell();
    this.setArcs(cell, arcs);
    return cell;
  }

  cellWithArc(label: Label, value: Node): Node {
    const cell = this.emptyCell();
    const arc = this.reserve(1);
    this.labels[arc] = label;
    this.values[arc] = value;
    this.setRun(cell, arc, 1);
    return cell;
  }

  list(members: readonly Node[]): Node {
    const cell = this.emptyCell();
    const first = this.reserve(members.length);
    for (let index = 0; index < members.length; index++) {
      this.labels[first + index] = position(index);
      this.values[first + index] = members[index];
    }
    this.setRun(cell, first, members.length);
    return cell;
  }

  /** The values at a node's positions, in order. */
  members(node: Node | undefined): Node[] {
    const members: Node[] = [];
    const cell = node === undefined ? -1 : this.find(node);
    if (cell < 0) return members;
    for (let arc = this.placeOf(cell, position(0)), end = this.first[cell] + this.count[cell]; arc < end; arc++) {
      members.push(this.find(this.values[arc]));
    }
    return members;
  }

  find(node: Node): Node {
    const forward = this.forward;
    let current = node;
    while (current >= 0 && forward[current] !== current) current = forward[current];
    return current;
  }

  /** Like `find`, but stops short of an atom. */
  lastCell(cell: Node): Node {
    let current = cell;
    while (this.forward[current] >= 0 && this.forward[current] !== current) current = this.forward[current];
    return current;
  }

  /** `cell` must be a result of `find`, here and in the methods below that take one. */
  isEmpty(cell: Node): boolean {
    return this.skeleton[cell] === EMPTY && this.count[cell] === 0;
  }

  hasSpecialArcs(cell: Node): boolean {
    this.open(cell);
    return this.count[cell] > 0 && isSpecial(this.labels[this.first[cell]]);
  }

  /** The cell's type if that is its first arc, as in every well-formed structure; else 0. Does not open the cell. */
  leadingType(cell: Node): Atom {
    const skeleton = this.skeleton[cell];
    const { heap } = this.store;
    if (skeleton !== EMPTY) return heap[skeleton + HEADER] === TYPE ? heap[skeleton + HEADER + 1] : 0;
    const arc = this.first[cell];
    return this.count[cell] > 0 && this.labels[arc] === TYPE ? this.values[arc] : 0;
  }

  /** Whether two cells are untouched uses of one closed skeleton, and so equal all the way down. */
  areAlike(a: Node, b: Node): boolean {
    const skeleton = this.skeleton[a];
    if (skeleton === EMPTY || skeleton !== this.skeleton[b]) return false;
    // Each use of a skeleton has its own `@x`.
    return this.logic.hasExpressions ? this.store.isClosedAndPlain(skeleton) : this.store.isClosed(skeleton);
  }

  /** Gives the cell arcs of its own, and each of its children a cell. */
  open(cell: Node): void {
    const skeleton = this.skeleton[cell];
    if (skeleton === EMPTY) return;
    const { heap } = this.store;
    const tags = this.first[cell];
    const count = heap[skeleton] >> FLAG_BITS;
    const first = this.reserve(count);
    if (this.cellCount + count > this.forward.length) this.growCells(this.cellCount + count);
    // This is `nodeFor` for each arc, written out because no loop runs more often.
    const { labels, values, forward, skeleton: skeletons, first: firsts, count: counts, room } = this;
    let child = this.cellCount;
    for (let arc = first, at = skeleton + HEADER; arc < first + count; arc++, at += ARC) {
      const value = heap[at + 1];
      labels[arc] = heap[at];
      if (value < 0) values[arc] = value;
      else if ((value & 1) === 1) values[arc] = tags + (value >> 1);
      else {
        values[arc] = forward[child] = child;
        skeletons[child] = value;
        firsts[child] = tags;
        counts[child] = room[child] = 0;
        child++;
      }
    }
    this.cellCount = child;
    skeletons[cell] = EMPTY;
    firsts[cell] = first;
    counts[cell] = count;
  }

  arcs(node: Node): Arc[] {
    const cell = this.find(node);
    const arcs: Arc[] = [];
    if (cell < 0) return arcs;
    this.open(cell);
    for (let arc = this.first[cell], end = arc + this.count[cell]; arc < end; arc++) {
      arcs.push([this.labels[arc], this.find(this.values[arc])]);
    }
    return arcs;
  }

  get(node: Node | undefined, label: Label): Node | undefined {
    if (node === undefined) return undefined;
    // This is `find`, `placeOf` and `find` again, written out because most runs end before the optimiser would inline them.
    let { forward } = this;
    let cell = node;
    while (cell >= 0 && forward[cell] !== cell) cell = forward[cell];
    if (cell < 0) return undefined;
    if (this.skeleton[cell] !== EMPTY) {
      this.open(cell);
      forward = this.forward;
    }
    const { labels } = this;
    for (let low = this.first[cell], high = low + this.count[cell]; low < high; ) {
      const middle = (low + high) >> 1;
      if (labels[middle] < label) low = middle + 1;
      else if (labels[middle] > label) high = middle;
      else {
        let child = this.values[middle];
        while (child >= 0 && forward[child] !== child) child = forward[child];
        return child;
      }
    }
    return undefined;
  }

  follow(node: Node, path: readonly Label[]): Node | undefined {
    let current: Node | undefined = this.find(node);
    for (let index = 0; index < path.length; index++) current = this.get(current, path[index]);
    return current;
  }

  /** Points the arc at `value`, whatever it pointed at. This is assignment, not unification. */
  set(node: Node, label: Label, value: Node): void {
    const cell = this.find(node);
    const arc = this.placeOf(cell, label);
    if (!this.isArc(cell, arc, label)) this.insert(cell, arc, label, value);
    else {
      // A trial must leave the old run as it is, for rolling back.
      const moved = this.trials > 0 ? this.move(cell, this.count[cell]) : 0;
      this.values[arc + moved] = value;
    }
  }

  /** Adds the arc, and returns true, if that is all that unifying it in would do. */
  addIfNew(cell: Node, label: Label, value: Node): boolean {
    const arc = this.placeOf(cell, label);
    if (this.isArc(cell, arc, label) || (this.count[cell] > 0 && isSpecial(this.labels[this.first[cell]])))
      return false;
    this.insert(cell, arc, label, value);
    return true;
  }

  /** Like `get`, but a missing arc is added with an empty value, if `addIfNew` would add it. */
  getOrAdd(node: Node, label: Label): Node | undefined {
    const cell = this.find(node);
    if (cell < 0) return undefined;
    const arc = this.placeOf(cell, label);
    if (this.isArc(cell, arc, label)) return this.find(this.values[arc]);
    if (this.count[cell] > 0 && isSpecial(this.labels[this.first[cell]])) return undefined;
    const child = this.emptyCell();
    this.insert(cell, arc, label, child);
    return child;
  }

  /** The cell at the end of a path, by assignment: a missing node is made, and an atom in the way is replaced. */
  ensure(node: Node, path: readonly Label[]): Node {
    let cell = this.find(node);
    for (const label of path) {
      let child = this.get(cell, label);
      if (child === undefined || child < 0 || this.get(child, BOXED) !== undefined) {
        child = this.emptyCell();
        this.set(cell, label, child);
      }
      cell = child;
    }
    return cell;
  }

  remove(node: Node, label: Label): void {
    this.retain(node, (own) => own !== label);
  }

  retain(node: Node, keeps: (label: Label) => boolean): void {
    const cell = this.find(node);
    this.open(cell);
    const start = this.reserve(this.count[cell]);
    const { labels, values } = this;
    let out = start;
    for (let arc = this.first[cell], end = arc + this.count[cell]; arc < end; arc++) {
      if (!keeps(labels[arc])) continue;
      labels[out] = labels[arc];
      values[out++] = values[arc];
    }
    this.setRun(cell, start, out - start);
  }

  setArcs(cell: Node, arcs: readonly Arc[]): void {
    this.open(cell);
    const first = this.reserve(arcs.length);
    for (let arc = 0; arc < arcs.length; arc++) {
      this.labels[first + arc] = arcs[arc][0];
      this.values[first + arc] = arcs[arc][1];
    }
    this.setRun(cell, first, arcs.length);
  }

  /** Room for a run of arcs. May replace `labels` and `values`. */
  reserve(arcs: number): number {
    const first = this.arcTop;
    this.arcTop += arcs;
    if (this.arcTop > this.labels.length) {
      this.checkRoom(this.arcTop);
      this.labels = grown(this.labels, this.arcTop);
      this.values = grown(this.values, this.arcTop);
    }
    return first;
  }

  /** `cell` must be open. */
  setRun(cell: Node, first: number, count: number): void {
    if (this.trials > 0) this.remember(cell);
    this.first[cell] = first;
    this.count[cell] = count;
    this.room[cell] = 0;
  }

  forwardTo(cell: Node, target: Node): void {
    if (this.trials > 0) this.remember(cell);
    this.forward[cell] = target;
  }

  /** Equal parts are stored once, so a structure that doubles with each word or template is small until it is walked. */
  checkUnfolded(nodes: number): void {
    if (nodes > MIN_UNFOLDED && nodes > this.logic.limits.maxStates / STATES_PER_UNFOLDED_NODE)
      throw new LimitReached("maxStates");
  }

  /** Runs `attempt` and then takes back every change that it made to existing cells. Trials nest. */
  trial<Result>(attempt: () => Result): Result {
    const mark = this.trail.length;
    this.trials++;
    const result = attempt();
    this.trials--;
    this.rollBack(mark);
    return result;
  }

  /** A trial whose changes stay if it returns true. */
  keepIf(attempt: () => boolean): boolean {
    const mark = this.trail.length;
    this.trials++;
    const kept = attempt();
    this.trials--;
    if (!kept) this.rollBack(mark);
    else if (this.trials === 0) this.trail.length = 0;
    return kept;
  }

  private rollBack(mark: number): void {
    for (const { cell, forward, first, count } of this.trail.splice(mark).reverse()) {
      this.forward[cell] = forward;
      this.first[cell] = first;
      this.count[cell] = count;
      this.room[cell] = 0;
    }
  }

  private remember(cell: Node): void {
    // Opening changes no value and is never taken back, so the trail must hold the opened state.
    this.open(cell);
    this.trail.push({ cell, forward: this.forward[cell], first: this.first[cell], count: this.count[cell] });
  }

  /** Where the arc is, or where it would go. */
  private placeOf(cell: Node, label: Label): number {
    if (this.skeleton[cell] !== EMPTY) this.open(cell);
    const labels = this.labels;
    let low = this.first[cell];
    let high = low + this.count[cell];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (labels[middle] < label) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private isArc(cell: Node, arc: number, label: Label): boolean {
    return arc < this.first[cell] + this.count[cell] && this.labels[arc] === label;
  }

  private insert(cell: Node, place: number, label: Label, value: Node): void {
    const count = this.count[cell];
    const arc = place + (this.trials > 0 || count >= this.room[cell] ? this.move(cell, count * 3 + 4) : 0);
    const { labels, values } = this;
    for (let at = this.first[cell] + count; at > arc; at--) {
      labels[at] = labels[at - 1];
      values[at] = values[at - 1];
    }
    this.count[cell]++;
    labels[arc] = label;
    values[arc] = value;
  }

  /** Moves the cell's arcs to a larger run, and returns by how much they moved. */
  private move(cell: Node, room: number): number {
    const from = this.first[cell];
    const count = this.count[cell];
    const to = this.reserve(room);
    const { labels, values } = this;
    for (let arc = 0; arc < count; arc++) {
      labels[to + arc] = labels[from + arc];
      values[to + arc] = values[from + arc];
    }
    this.setRun(cell, to, count);
    this.room[cell] = room;
    return to - from;
  }

  /** The node for an arc of an unopened cell whose tag 0 is at `tags`. */
  nodeFor(value: Stored, tags: Node): Node {
    if (value < 0) return value;
    return (value & 1) === 1 ? tags + (value >> 1) : this.cellFor(value, tags);
  }

  private cellFor(skeleton: Stored, tags: Node): Node {
    const cell = this.cellCount++;
    if (cell === this.forward.length) this.growCells(cell + 1);
    this.forward[cell] = cell;
    this.skeleton[cell] = skeleton;
    this.first[cell] = tags;
    this.count[cell] = 0;
    this.room[cell] = 0;
    return cell;
  }

  private growCells(needed: number): void {
    this.checkRoom(needed);
    this.forward = grown(this.forward, needed);
    this.skeleton = grown(this.skeleton, needed);
    this.first = grown(this.first, needed);
    this.count = grown(this.count, needed);
    this.room = grown(this.room, needed);
  }

  checkRoom(needed: number): void {
    if (needed > Math.max(MIN_ROOM, this.logic.limits.maxStates * ROOM_PER_STATE)) throw new LimitReached("maxStates");
  }
}
