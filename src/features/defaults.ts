import { BOXED, DEFAULT, TYPE } from "./labels.js";
import { cellsWith } from "./reach.js";
import { unbox } from "./special-arcs.js";
import type { Atom } from "./symbols.js";
import type { Node, Workspace } from "./workspace.js";

/** Turns each default that nothing has overridden into a plain value. */
export function hardenDefaults(workspace: Workspace, root: Node): void {
  for (const cell of cellsWith(workspace, root, DEFAULT)) {
    const value = workspace.get(cell, DEFAULT) as Atom;
    workspace.remove(cell, DEFAULT);
    workspace.set(cell, workspace.symbols.meaning(value).kind === "type" ? TYPE : BOXED, value);
    unbox(workspace, cell);
  }
}
