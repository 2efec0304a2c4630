import { isSpecial } from "./labels.js";
import type { Store, Stored, Structure } from "./store.js";

/** After this many nodes the comparison is left to full subsumption. The bound also ends it on cycles. */
const MAX_NODES = 200;
let nodesLeft = 0;

/**
 * True only if `general` cannot subsume `specific`: it has an arc or atom that the other lacks. This reads the stored
 * skeletons directly and ignores sharing, so it settles most pairs at a fraction of the real test's cost.
 */
export function plainlyDiffers(store: Store, general: Structure, specific: Structure): boolean {
  nodesLeft = MAX_NODES;
  return differs(store, general, specific, store.rootOf(general), store.rootOf(specific));
}

function differs(store: Store, general: Structure, specific: Structure, from: Stored, to: Stored): boolean {
  const a = store.resolve(general, from);
  const b = store.resolve(specific, to);
  if (a === 0 || (a === b && (a < 0 || store.isClosed(a))) || --nodesLeft < 0) return false;
  if ((a > 0 && isSpecial(store.labelAt(a, 0))) || (b > 0 && isSpecial(store.labelAt(b, 0)))) return false;
  if (a < 0 || b <= 0) return a >= 0 || b >= 0 || !store.symbols.match(a, b);
  const count = store.arcCount(b);
  for (let arc = 0, other = 0, arcs = store.arcCount(a); arc < arcs; arc++) {
    const label = store.labelAt(a, arc);
    while (other < count && store.labelAt(b, other) < label) other++;
    if (other === count || store.labelAt(b, other) !== label) return true;
    const value = store.valueAt(a, arc);
    const rival = store.valueAt(b, other);
    if ((value >= 0 || value !== rival) && differs(store, general, specific, value, rival)) return true;
  }
  return false;
}
