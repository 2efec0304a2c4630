/** Answers a stream of inputs in order, on this thread or on workers. Reading waits for writing, so memory stays flat. */
import { availableParallelism } from "node:os";
import { holdYoungGeneration } from "../v8-settings.js";
import type { Job } from "./job.js";
import type { Emit } from "./pool.js";

/** By default, workers start after this much work plus twice the grammar's load time, since each must load it again. */
const MILLISECONDS_ALONE = 1500;
const LOADS_ALONE = 2;
/** Each worker has its own grammar and tables, and one thread has to write what all of them find. */
const MAX_JOBS_BY_DEFAULT = 8;

/** `performance.now()` would load a dozen of Node's modules. */
const milliseconds = (): number => process.uptime() * 1000;

/** With `jobs` undefined, the batch starts on this thread and moves to workers if it takes long. */
export async function runBatch<In, Out>(
  job: Job<In, Out>,
  chunks: AsyncGenerator<In[]>,
  jobs: number | undefined,
  emit: Emit<In, Out>,
): Promise<void> {
  const threads = jobs ?? Math.min(availableParallelism(), MAX_JOBS_BY_DEFAULT);
  const maxTimeAlone =
    threads === 1 ? Number.POSITIVE_INFINITY : jobs ? 0 : MILLISECONDS_ALONE + LOADS_ALONE * job.loadTime;
  const cpuBefore = process.cpuUsage();
  let busy = 0;
  let done = 0;
  holdYoungGeneration(true);
  for await (const chunk of chunks) {
    for (const [index, input] of chunk.entries()) {
      // Time spent waiting for a busy machine is no sign that more threads would help.
      if (busy >= maxTimeAlone) busy = Math.min(busy, process.cpuUsage(cpuBefore).user / 1000);
      // A new chunk shows that the input is long. In the middle of a chunk, the rest must be long enough to repay starting workers.
      if (busy >= maxTimeAlone && (index === 0 || (busy / done) * (chunk.length - index) >= maxTimeAlone)) {
        holdYoungGeneration(false);
        const { runInPool } = await import("./pool.js");
        return await runInPool(job, startingWith(chunk.slice(index), chunks), threads, emit);
      }
      const started = milliseconds();
      const output = job.answer(input);
      const wasShort = busy < MILLISECONDS_ALONE;
      busy += milliseconds() - started;
      if (wasShort && busy >= MILLISECONDS_ALONE) holdYoungGeneration(false);
      done++;
      await emit([input], [output]);
    }
  }
}

async function* startingWith<T>(first: T, rest: AsyncIterable<T>): AsyncGenerator<T> {
  yield first;
  yield* rest;
}
