// Loads a grammar, and counts the parses of some sentences.
import { Parser } from "../../src/earley/parser.js";
import { ALL_TECHNIQUES } from "../../src/earley/techniques.js";
import { median, timed } from "../timing.js";
import { load } from "./loading.js";

/** `without` is a technique. With several `passes`, the time is their median, and so that of warm code. */
export default function parsing({ sentences, without, forgets, exact, passes = 1, ...files }) {
  const techniques = { ...ALL_TECHNIQUES, ...(without && { [without]: false }) };
  const { result: parser, seconds: loadSeconds } = timed(() => new Parser(load(files), techniques));
  const count = (line) => {
    if (forgets) parser.forget();
    return String(parser.parse(parser.sentence(line, { exact }), { countsOnly: true }).count);
  };
  const runs = Array.from({ length: passes }, () => timed(() => sentences.map(count)));
  return {
    loadSeconds,
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: process.resourceUsage().maxRSS / 1024,
    counts: runs.at(-1).result,
    techniques: Object.keys(ALL_TECHNIQUES),
  };
}
