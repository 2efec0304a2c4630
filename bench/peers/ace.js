import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkAnswers, programNamed, sentenceFile } from "../inputs.js";

/** Without a UTF-8 locale, ACE skips every sentence that is not in ASCII. */
const SCRIPT = 'export LC_ALL=C.UTF-8; "$0" -g "$1" -G peer.dat >&2 && "$0" -g peer.dat -T < "$2"';

/** Compiles the grammar in `folder`, then parses. */
export function aceJob(bench, folder, cases) {
  const program = programNamed("ace");
  const { stdout, stderr } = spawnSync(program, ["-V"], { encoding: "utf8" });
  const copy = join(bench.scratch, "peer-grammar");
  rmSync(copy, { recursive: true, force: true });
  cpSync(folder, copy, { recursive: true });
  // The Matrix's regression grammars name a version file that they lack.
  const config = join(copy, "ace", "config.tdl");
  const text = readFileSync(config, "utf8");
  rmSync(config);
  writeFileSync(config, text.replace(/^version\s.*\n/m, ""));
  return {
    name: `ACE ${/\d+(?:\.\d+)+/.exec(stdout + stderr)?.[0]}`,
    command: ["sh", "-c", SCRIPT, program, config, sentenceFile(bench, cases)],
    check(output) {
      const results = readFileSync(output, "utf8").split(/^(?:SENT|SKIP): /m);
      const counts = results.slice(1).map((result) => `${result.match(/\n\[ /g)?.length ?? 0}`);
      checkAnswers("ACE", cases, counts);
    },
  };
}
