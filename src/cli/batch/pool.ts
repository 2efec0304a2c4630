/** Runs a job on worker threads. Inputs travel in parcels, since a message costs more than a short sentence. */
import { join } from "node:path";
import { Readable } from "node:stream";
import { Piscina } from "piscina";
import { workerDied } from "../../messages/suites.js";
import { codeOf } from "../exit.js";
import type { Job } from "./job.js";
import type { Parcel, ParcelReply, WorkerSetup } from "./worker.js";

/** Parcels are sized to take about this long. */
const PARCEL_MILLISECONDS = 40;
/** After this long, a worker returns the inputs that it has not begun, and they are shared out again. */
const MAX_PARCEL_MILLISECONDS = 400;
const MAX_IN_A_PARCEL = 1000;
/** Enough that workers have something to do while one parcel is slow, and few enough to hold in memory. */
const PARCELS_AHEAD_PER_WORKER = 4;

export type Emit<In, Out> = (inputs: readonly In[], outputs: readonly Out[]) => Promise<void>;

export async function runInPool<In, Out>(
  job: Job<In, Out>,
  chunks: AsyncIterable<In[]>,
  threads: number,
  emit: Emit<In, Out>,
): Promise<void> {
  const pool = new Piscina({
    filename: join(import.meta.filename, "../worker.cjs"),
    workerData: { text: job.text, task: job.task } satisfies WorkerSetup,
    minThreads: threads,
    maxThreads: threads,
    recordTiming: false,
  });
  // A worker that dies while idle loses nothing, and the pool replaces it.
  pool.on("error", () => {});
  let size = 1;

  async function* parcels(): AsyncGenerator<In[]> {
    for await (const chunk of chunks) {
      for (let start = 0; start < chunk.length; ) {
        const parcel = chunk.slice(start, start + size);
        start += parcel.length;
        yield parcel;
      }
    }
  }

  async function inHalves(inputs: In[]): Promise<Out[]> {
    const middle = Math.ceil(inputs.length / 2);
    return (await Promise.all([answers(inputs.slice(0, middle)), answers(inputs.slice(middle))])).flat();
  }

  async function answers(inputs: In[]): Promise<Out[]> {
    if (inputs.length === 0) return [];
    let reply: ParcelReply<Out>;
    try {
      reply = await pool.run({ inputs, milliseconds: MAX_PARCEL_MILLISECONDS } satisfies Parcel<In>);
    } catch (fault) {
      if (isClosed) return [];
      // Retrying each half finds the input that killed the worker.
      if (inputs.length > 1) return inHalves(inputs);
      const reason = codeOf(fault) === "ERR_WORKER_OUT_OF_MEMORY" ? "out of memory" : (fault as Error).message;
      return [job.lost(inputs[0], workerDied(reason))];
    }
    const { outputs, milliseconds } = reply;
    const fitting = Math.ceil((outputs.length * PARCEL_MILLISECONDS) / milliseconds);
    size = Math.min(fitting, 2 * size, MAX_IN_A_PARCEL);
    return outputs.concat(await inHalves(inputs.slice(outputs.length)));
  }

  let isClosed = false;
  try {
    const answered = Readable.from(parcels(), { highWaterMark: 1 }).map(
      async (inputs: In[]) => ({ inputs, outputs: await answers(inputs) }),
      { concurrency: threads * PARCELS_AHEAD_PER_WORKER },
    );
    for await (const { inputs, outputs } of answered) await emit(inputs, outputs);
  } finally {
    isClosed = true;
    await pool.destroy();
  }
}
