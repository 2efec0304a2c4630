/** Why an option of the chart cannot be used. */
import { didYouMean } from "./grammar.js";

/** `option` is the option's name as the caller knows it: `--span` or `the option span`. */
export const spanPastSentence = (option: string, tokenCount: number): string =>
  `${option} reaches past the sentence, whose positions run from 0 to ${tokenCount}.`;

export const noSuchCategory = (name: string, near: readonly string[]): string =>
  `no rule or word has the category "${name}". ${didYouMean(near)}`.trim();

export const noSuchRule = (text: string, near: readonly string[]): string =>
  `there is no rule "${text}". ${didYouMean(near)}Give the line on which it starts, its name, or its two sides.`;

export const noSuchState = (id: number, stateCount: number): string =>
  `there is no state ${id}: this chart has ${stateCount}, counted from 0.`;
