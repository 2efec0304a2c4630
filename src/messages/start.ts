/** Faults in the value of `--start`. */
import { error } from "./message.js";

export const startWithoutCategory = () =>
  error("bad-start", "the start symbol needs a category before its features", "Write it like NP[number: sg].");

export const startNotOneMatrix = () =>
  error(
    "bad-start",
    "the features of the start symbol must be one matrix, without paths or alternatives",
    "Write it like NP[head: [number: sg]], with $1 for a shared value. Parse once for each alternative.",
  );

export const contradictoryStart = () =>
  error("bad-start", "the features of the start symbol contradict each other", "Give each feature one value.");

export const startBeyondGrammar = (construct: "a slash" | "a slash inside a value" | "a list") =>
  error("bad-start", `the start symbol has ${construct}, but no rule or word does`, "Leave that part out.");

export const unknownStartTemplate = (name: string) =>
  error("bad-start", `no template is named "${name}"`, "Give each feature a value, as in NP[number: sg].");
