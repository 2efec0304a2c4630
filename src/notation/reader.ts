import type { Diagnostics } from "../messages/diagnostics.js";
import type { Limits } from "../support/limits.js";
import type { Declarations } from "./declarations.js";

/** What every reader is handed: where declarations and faults go, and the bounds on its work. */
export interface Reading {
  readonly declarations: Declarations;
  readonly diagnostics: Diagnostics;
  readonly limits: Limits;
}
