import { Stopped, stoppedBy } from "../../earley/stopped.js";
import type { Limits } from "../../features/limits.js";
import { searchPastLimit } from "../../notation/messages/generate.js";

/** The engine's limits speak of "the sentence"; here it is the search for one. `length` is the one being listed. */
export function stoppedAt(fault: unknown, limits: Limits, length?: number): Stopped {
  const stopped = stoppedBy(fault, limits);
  return stopped.rule ? stopped : new Stopped(searchPastLimit(stopped.reason, length));
}
