/** About MRS, derivations and the display of types. */
import type { Message } from "./diagnostics.js";
import { didYouMean } from "./grammar.js";
import { counted, error } from "./message.js";

export const malformedMapping = (): Message =>
  error(
    "syntax",
    "this line of a variable property mapping needs one operator, with something on each side",
    'Write a heading such as "PNG.NUM : NUM", or a line such as "sg <> sg".',
  );

export const unevenMapping = (inputs: number, outputs: number): Message =>
  error(
    "syntax",
    `this line needs ${counted(inputs, "value")} on the left and ${outputs} on the right`,
    "Give a value for each name in the heading above it.",
  );

export const NO_MRS = "this grammar builds no MRS. That takes a TDL grammar whose config.tdl has a semantics-path.";

export const NO_DERIVATION =
  "this grammar has no derivations, since its rules and entries are not named instances, as they are in TDL.";

export function noSuchType(name: string, near: readonly string[] | undefined): string {
  return near ? `there is no type "${name}". ${didYouMean(near)}`.trim() : "this grammar declares no types.";
}
