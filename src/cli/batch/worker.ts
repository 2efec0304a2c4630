/** The entry point of a worker thread. */

import { workerData } from "piscina";
import { type ItemOrFault, ItemParser, isFault } from "../../api/check-item.js";
import { type LoadedGrammar, load, type SentenceInput } from "../../api/load.js";
import { Source } from "../../messages/source.js";
import { PLAIN } from "../../render/text/style.js";
import { setWatchdog } from "../../support/limits.js";
import { answerTo, parsesToShow } from "../commands/parse/answer.js";
import { colourStyle } from "../io/terminal.js";
import { stopAfter } from "../watchdog.js";
import { type GrammarText, grammarFor, type SourceText, type Task } from "./job.js";

export interface WorkerSetup {
  readonly text: GrammarText;
  readonly task: Task;
}

export interface Parcel<In> {
  readonly inputs: readonly In[];
  /** No further input is begun after this long. */
  readonly milliseconds: number;
}

export interface ParcelReply<Out> {
  /** For the first inputs, and at least one. */
  readonly outputs: Out[];
  readonly milliseconds: number;
}

/** The task settles the types of inputs and outputs, on both sides alike. */
type Answerer = (input: never) => unknown;

setWatchdog(stopAfter);
let answer: Answerer | undefined;

export default async function work({ inputs, milliseconds }: Parcel<never>): Promise<ParcelReply<unknown>> {
  answer ??= await answererFor(workerData);
  const started = performance.now();
  const outputs: unknown[] = [];
  do outputs.push(answer(inputs[outputs.length]));
  while (outputs.length < inputs.length && performance.now() - started < milliseconds);
  return { outputs, milliseconds: performance.now() - started };
}

async function answererFor({ text, task }: WorkerSetup): Promise<Answerer> {
  const sources = (files: readonly SourceText[]): Source[] =>
    files.map((file) => Object.assign(new Source(file.name, file.text), { uncomposed: file.uncomposed }));
  // The main thread has loaded the same text without an error.
  const [grammars, lexicons, included] = [text.grammars, text.lexicons, text.included].map(sources);
  const loaded = load({ grammars, lexicons, included }, text.options);
  const grammar = grammarFor(loaded.grammar as LoadedGrammar, text);
  if (task.command === "check") {
    const parser = new ItemParser(grammar, task.settings);
    return (item: ItemOrFault) => (isFault(item) ? undefined : parser.parse(item));
  }
  const { options, columns, colours } = task;
  const outputStyle = colours.output ? await colourStyle() : PLAIN;
  const errorStyle = colours.error ? await colourStyle() : PLAIN;
  return ({ text: line }: { text: SentenceInput }) =>
    answerTo(grammar, parsesToShow(grammar, line, options), options, { columns, outputStyle, errorStyle });
}
