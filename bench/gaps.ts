// How often `why --bad` names first the rule that has lost an equation. It takes the arguments of why.ts.
// Usage: npm run bench:why -- CORPUS [CASES] [SEED] [NAME...]

import { loadFiles } from "../src/cli/io/grammar-files.js";
import { GapFinder } from "../src/diagnose/gaps/gap-finder.js";
import { fileAndLine } from "../src/messages/source.js";
import { deletions, patrWorks } from "./deleted-equations.js";

const [corpus = "", most = "200", seed = "1", ...only] = process.argv.slice(2);

function isIn({ source, at }, rule) {
  return source === rule.source && at >= rule.at && at <= Math.max(...rule.constraints.map((it) => it.at));
}

/** Whether the gap names a path of the deleted equation, or one that leads to it or on from it. */
function namesPath({ message }, { path, value }) {
  const named = [...message.replace(/^<[^>]*> is empty(?=.*does not pass)/, "").matchAll(/<([^<>]*)>/g)];
  const deleted = [path, value.labels ?? path].map((labels) => `${labels.join(" ")} `);
  return named.some(([, it]) => deleted.some((other) => `${it} `.startsWith(other) || other.startsWith(`${it} `)));
}

console.log("\n| Grammar | Deletions | Rule first | Rule and path first | Rule listed | Median | Slowest |");
console.log("|---|---|---|---|---|---|---|");
for (const { name, grammar, sentences, exists } of patrWorks(corpus)) {
  if (only.length > 0 && !only.includes(name)) continue;
  if (!exists) {
    console.log(`| ${name} | skipped: ${grammar} is missing | | | | | |`);
    continue;
  }
  const whole = loadFiles({ grammar: [grammar] }).grammar.parser;
  const outcomes = [];
  for (const { parser, rule, equation, line } of deletions(whole, sentences(), Number(seed))) {
    const started = performance.now();
    const { gaps } = new GapFinder(parser).find(parser.parse(parser.sentence(line)));
    const milliseconds = Math.round(performance.now() - started);
    const isFirst = gaps.length > 0 && isIn(gaps[0].location, rule);
    if (!isFirst && process.env.SHOW_MISSES)
      console.error(`${line}, without ${fileAndLine({ ...rule, at: equation.at })}: ${gaps[0]?.message}`);
    const isListed = gaps.some(({ location }) => isIn(location, rule));
    outcomes.push({ isFirst, hasPath: isFirst && namesPath(gaps[0], equation), isListed, milliseconds });
    if (outcomes.length === Number(most)) break;
  }
  const share = (key) => `${((100 * outcomes.filter((outcome) => outcome[key]).length) / outcomes.length).toFixed(1)}%`;
  const times = outcomes.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
  const cells = [name, outcomes.length, share("isFirst"), share("hasPath"), share("isListed")];
  console.log(`| ${cells.join(" | ")} | ${times[times.length >> 1]} ms | ${times.at(-1)} ms |`);
}
