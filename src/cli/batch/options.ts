/** The options of the commands that work through many sentences. */
import { InvalidArgumentError, Option } from "commander";
import { formatOption, wholeNumber } from "../options.js";

/** Each job is a thread with its own copy of the grammar, so a mistyped number could fill the memory. */
const MAX_JOBS = 256;

export function jobsOption(): Option {
  return new Option(
    "-j, --jobs <n>",
    "threads to parse on (default: one, and more once the work proves long)",
  ).argParser((text) => {
    const jobs = wholeNumber(1)(text);
    if (jobs > MAX_JOBS) throw new InvalidArgumentError(`Give at most ${MAX_JOBS}.`);
    return jobs;
  });
}

export function splitOption(): Option {
  return new Option("--split", "cut a line of several sentences, and parse each");
}

export function reportFormatOption(): Option {
  return formatOption(["text", "json", "csv", "junit"]);
}
