import type { Atom } from "../../features/symbols.js";
import type { Workspace } from "../../features/workspace.js";

/**
 * Takes the place of two values that clashed, and agrees with everything after. One slip then counts once, however far
 * the value travels. It is a term, since the quick check and the printers need nothing new for one.
 */
export function brokenValue({ symbols }: Workspace): Atom {
  return symbols.keyedAtom("broken", () => ({
    kind: "expression",
    expression: { kind: "name", name: "_" },
    alphaKey: "broken value",
  }));
}
