import type { Items } from "../../earley/items.js";
import { stoppedBy } from "../../earley/stopped.js";
import type { Label } from "../../features/labels.js";
import { settle } from "../../features/settle.js";
import type { Structure } from "../../features/store.js";
import { unify } from "../../features/unify.js";
import { briefly, Viewer } from "../../features/viewer.js";
import type { Node } from "../../features/workspace.js";
import { MOTHER } from "../../grammar/layout.js";
import type { Mismatch } from "../../messages/lint.js";
import { groupedBy } from "../../support/groups.js";

/** A mother, an entry or a slot, as its own rule or entry describes it. */
export interface Side {
  readonly dag: Structure;
  readonly arc: Label;
}

/** A hint needs no more examples than this. */
const MAX_COMPARED = 300;

/** Unifies one symbol of the grammar with another, outside any parse. */
export class Matcher {
  /** The first side of the last unification. */
  private node: Node = 0;

  constructor(private readonly items: Items) {}

  /** False only if they certainly clash. */
  unifies(own: Side, other: Side): boolean {
    const { workspace, grammar } = this.items;
    workspace.reset();
    workspace.clash = undefined;
    const [first, second] = [own, other].map(({ dag, arc }) => workspace.get(workspace.load(dag), arc));
    if (first === undefined || second === undefined) return true;
    this.node = first;
    try {
      return unify(workspace, first, second) && settle(workspace, workspace.cellWithArc(MOTHER, first));
    } catch (fault) {
      // Meeting a limit proves no clash. `stoppedBy` throws any other error again.
      stoppedBy(fault, grammar.logic.limits);
      return true;
    }
  }

  /** Where `own` clashes with the others, the commonest place first. */
  mismatches(own: Side, others: readonly Side[]): Mismatch[] {
    const { workspace, grammar } = this.items;
    const clashes = others.slice(0, MAX_COMPARED).flatMap((other) => {
      if (this.unifies(own, other) || !workspace.clash) return [];
      const { path, values } = new Viewer(workspace, grammar.names).clash(workspace.clash, this.node);
      return path.length > 0 ? { path, own: briefly(values[0]), other: briefly(values[1]) } : [];
    });
    return [...groupedBy(clashes, (clash) => JSON.stringify([clash.path, clash.own])).values()]
      .sort((a, b) => b.length - a.length)
      .map((alike) => ({ ...alike[0], others: [...new Set(alike.map(({ other }) => other))] }));
  }
}
