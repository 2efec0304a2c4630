import { BOXED, DEFAULT, TYPE } from "./labels.js";
import { cellsWith } from "./reach.js";
import { unbox } from "./special-arcs.js";
import type { Atom } from "./symbols.js";
import type { Node, Workspace } from "./workspace.js";

/** Turns each default that nothing has overridden into a plain value. */
export function hardenDefaults(workspace: Workspace, root: Node): void {
  for (const cell of cellsWith(workspace, root, DEFAULT)) {
    const value = workspace.get(cell, DEFAULT) as Atom;
    const isType = workspace.symbols.meaning(value).kind === "type";
    if (!isType && workspace.count[cell] === 1) {
      workspace.forwardTo(cell, value);
      continue;
    }
    workspace.remove(cell, DEFAULT);
    workspace.set(cell, isType ? TYPE : BOXED, value);
    unbox(workspace, cell);
  }
}
