/**
 * Most runs last about a second, and V8's defaults suit longer ones. These settings change timing alone. They are for
 * the V8 of Node.js 20, where they were measured: a later one has other compilers, and complains of a flag that it lacks.
 */

/** On a smaller grammar a run ends before they help, so loading `node:v8` would only cost time. */
const MIN_CHARACTERS = 50_000;

let setFlag: ((flag: string) => void) | undefined;

/** Turns the settings on, if a grammar of this size gains by them. */
export function tuneFor(characters: number): void {
  if (setFlag || characters < MIN_CHARACTERS || !process.versions.v8.startsWith("11.")) return;
  setFlag = process.getBuiltinModule?.("node:v8").setFlagsFromString;
  // The program runs slow code while the optimiser works through its queue. With less inlining the queue moves faster.
  setFlag?.("--max-inlined-bytecode-size-cumulative=200");
}

/** Touching fresh memory for a larger young generation costs more than it saves, until a run proves long. */
export function holdYoungGeneration(isHeld: boolean): void {
  setFlag?.(`--semi-space-growth-factor=${isHeld ? 1 : 2}`);
}
