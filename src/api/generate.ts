/** Listing or sampling the sentences that a grammar accepts. */
import { listSentences } from "../generate/listing.js";
import { sampleSentences } from "../generate/sampling.js";
import type { LoadedGrammar } from "./load.js";

export interface GenerateOptions {
  /** By itself, lists every sentence of up to this many words, shortest first. Otherwise it bounds a sample. */
  readonly maxLength?: number;
  /** How many sentences to sample: 10 by default. */
  readonly number?: number;
  /** The same seed gives the same sample. */
  readonly seed?: number;
}

const DEFAULT_NUMBER = 10;
const SEEDS = 100_000;

/** The sentences are made as they are read, which may throw `Stopped`. A listing has no seed. */
export function generateSentences(
  { parser }: LoadedGrammar,
  { maxLength, number, seed }: GenerateOptions,
): { readonly sentences: Iterable<string>; readonly seed?: number } {
  if (maxLength !== undefined && number === undefined && seed === undefined)
    return { sentences: listSentences(parser, maxLength) };
  seed ??= Math.floor(Math.random() * SEEDS);
  return { sentences: first(number ?? DEFAULT_NUMBER, sampleSentences(parser, seed, maxLength)), seed };
}

/** Whether the grammar has `Guess` statements, which accept words that are never generated. */
export const hasGuesses = ({ compiled }: LoadedGrammar): boolean => compiled.guesses.length > 0;

function* first(number: number, sentences: Iterable<string>): Generator<string> {
  for (const sentence of sentences) {
    yield sentence;
    if (--number === 0) return;
  }
}
