import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkAnswers, Missing, ROOT, sentenceFile } from "../inputs.js";

function pythonWithNltk() {
  for (const python of ["python3", "/usr/bin/python3"]) {
    const { status, stdout } = spawnSync(python, ["-c", "import nltk; print(nltk.__version__)"], { encoding: "utf8" });
    if (status === 0) return { python, version: stdout.trim() };
  }
  throw new Missing("neither python3 nor /usr/bin/python3 has NLTK");
}

export function nltkJob(bench, grammar, cases) {
  const { python, version } = pythonWithNltk();
  return {
    name: `NLTK ${version} \`${grammar.endsWith(".fcfg") ? "FeatureChartParser" : "LeftCornerChartParser"}\``,
    computes: "NLTK builds its chart and then every tree, which is its only way to count them.",
    command: [python, join(ROOT, "bench", "peers", "count_trees.py"), grammar, sentenceFile(bench, cases)],
    check: (output) => checkAnswers("NLTK", cases, readFileSync(output, "utf8").match(/\d+/g) ?? []),
  };
}
