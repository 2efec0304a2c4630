import type { Limits } from "../features/limits.js";
import type { Declarations } from "./declarations.js";
import type { Diagnostics } from "./diagnostics.js";

/** What every reader is handed: where declarations and faults go, and the bounds on its work. */
export interface Reading {
  readonly declarations: Declarations;
  readonly diagnostics: Diagnostics;
  readonly limits: Limits;
}
