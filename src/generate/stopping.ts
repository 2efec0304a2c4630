import { Stopped, stoppedBy } from "../earley/stopped.js";
import { searchPastLimit } from "../messages/parsing.js";
import type { Limits } from "../support/limits.js";

/** The engine's limits speak of "the sentence"; here it is the search for one. `length` is the one being listed. */
export function stoppedAt(fault: unknown, limits: Limits, length?: number): Stopped {
  const stopped = stoppedBy(fault, limits);
  return stopped.rule ? stopped : new Stopped(searchPastLimit(stopped.reason, length));
}
