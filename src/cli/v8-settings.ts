/**
 * Most runs last about a second, and V8's defaults suit longer ones. These settings change timing alone. They are for
 * the V8 of Node.js 20, where they were measured: a later one has other compilers, and complains of a flag that it lacks.
 */
import { watchClocks } from "../support/limits.js";

/** On a smaller grammar a run ends before they help, so loading `node:v8` would only cost time. */
const MIN_CHARACTERS = 50_000;
/** A larger grammar takes long enough to load for the optimiser to pay. */
const MAX_CHARACTERS_UNOPTIMISED = 1_000_000;
/** The same, for a larger young generation. */
const MAX_CHARACTERS_HELD = 4_000_000;
/** A sentence that has taken this long is likely to repay the optimiser. */
const MAX_MILLISECONDS_UNOPTIMISED = 50;
/**
 * The program runs slow code while the optimiser works through its queue. The queue moves faster with less inlining
 * and copying of loops, without the small functions that will be inlined into their callers anyway, and without those
 * that are only briefly busy.
 */
const QUICK_OPTIMISER = [
  "--max-inlined-bytecode-size-cumulative=100",
  "--no-turbo-inline-array-builtins",
  "--no-turbo-loop-peeling",
  "--max-bytecode-size-for-early-opt=0",
  "--interrupt-budget=130000",
];

let setFlag: ((flag: string) => void) | undefined;
let isSmall = true;

/** To be called as each file of a grammar is read, with their size so far. */
export function tuneForLoading(characters: number): void {
  if (!setFlag && characters >= MIN_CHARACTERS && process.versions.v8.startsWith("11.3.")) {
    setFlag = process.getBuiltinModule?.("node:v8").setFlagsFromString;
    for (const flag of QUICK_OPTIMISER) setFlag?.(flag);
  }
  isSmall = characters <= MAX_CHARACTERS_UNOPTIMISED;
  holdOptimiser(isSmall);
  holdYoungGeneration(characters <= MAX_CHARACTERS_HELD);
}

export function restoreDefaults(): void {
  holdYoungGeneration(false);
  holdOptimiser(false);
}

/** Does work that is usually over before optimised code would arrive. It must tick a `Clock` wherever it can be long. */
export function runAsShortWork<Result>(work: () => Result): Result {
  const end = Date.now() + MAX_MILLISECONDS_UNOPTIMISED;
  const release = (): void => {
    watchClocks(undefined);
    restoreDefaults();
  };
  holdOptimiser(isSmall);
  holdYoungGeneration(true);
  watchClocks((now) => now > end && release());
  try {
    return work();
  } finally {
    release();
  }
}

/** Touching fresh memory for a larger young generation costs more than it saves, until a run proves long. */
export function holdYoungGeneration(isHeld: boolean): void {
  setFlag?.(`--semi-space-growth-factor=${isHeld ? 1 : 2}`);
}

/** Starting the optimiser takes tens of milliseconds, and the process waits for it at the end. */
function holdOptimiser(isHeld: boolean): void {
  setFlag?.(isHeld ? "--no-opt" : "--opt");
}
