import { EXIT, Failure } from "./exit.js";

/** Shares of the heap. Above the first, garbage is collected; if use is then still above the second, the heap is full. */
const WORTH_COLLECTING = 0.94;
const FULL = 0.9;
/** V8 counts its young generation in the limit, though nothing can be kept there. Later versions make it larger. */
const YOUNG_MEGABYTES = Number.parseInt(process.versions.v8, 10) < 13 ? 48 : 192;

let isPrepared = false;

/** Ends the command with a message, before V8 would abort it. */
export function requireHeap(): void {
  const v8 = process.getBuiltinModule?.("node:v8");
  if (!v8) return;
  const limit = v8.getHeapStatistics().heap_size_limit / 2 ** 20;
  const megabytes = Math.max(limit - YOUNG_MEGABYTES, limit / 4);
  const isPast = (share: number): boolean => v8.getHeapStatistics().used_heap_size / 2 ** 20 > megabytes * share;
  if (!isPrepared && isPast(1 / 2)) {
    isPrepared = true;
    v8.setFlagsFromString("--expose-gc");
    // V8 would otherwise give up at four fifths, if a few collections in a row free little.
    v8.setFlagsFromString("--no-detect-ineffective-gcs-near-heap-limit");
  }
  if (!isPast(WORTH_COLLECTING)) return;
  process.getBuiltinModule("node:vm").runInNewContext("gc()");
  if (!isPast(FULL)) return;
  const hint = `Give it more with NODE_OPTIONS=--max-old-space-size=${Math.round(2 * megabytes)}.`;
  throw new Failure(`this needs more memory than Node.js may use. ${hint}`, EXIT.limit);
}
