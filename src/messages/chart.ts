/** Why an option of the chart cannot be used. */
import { didYouMean } from "./grammar.js";

/** `option` is the option's name as the caller knows it: `--span` or `the option span`. */
export function spanPastSentence(option: string, tokenCount: number): string {
  return `${option} reaches past the sentence, whose positions run from 0 to ${tokenCount}.`;
}

export function noSuchCategory(name: string, near: readonly string[]): string {
  return `no rule or word has the category "${name}". ${didYouMean(near)}`.trim();
}

export function noSuchRule(text: string, near: readonly string[]): string {
  return `there is no rule "${text}". ${didYouMean(near)}Give the line on which it starts, its name, or its two sides.`;
}

export function noSuchState(id: number, stateCount: number): string {
  return `there is no state ${id}: this chart has ${stateCount}, counted from 0.`;
}
