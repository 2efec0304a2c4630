/**
 * What the commands print for typed grammars. A case in `output.txt` has its files, and under `--- expect` lines of
 * `$ patr ARGUMENTS`, each with all that it prints. The first case's files are those of every case that has none of the name.
 */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadGrammar, render } from "../../src/api/index.js";
import { casesIn } from "../notation/case-files.js";
import { run } from "../support/in-process.js";

const cases = casesIn(readFileSync(new URL("output.txt", import.meta.url), "utf8"));
const common = Object.fromEntries(cases[0].files);

test.each(cases)("$title", async ({ files, expected }) => {
  const printed = [];
  for (const [line] of expected.matchAll(/^\$ patr .*/gm)) {
    const args = line.match(/'[^']*'|\S+/g).map((arg) => arg.replaceAll("'", ""));
    const { stdout, stderr } = await run(args.slice(2), { ...common, ...Object.fromEntries(files) });
    printed.push(line, (stdout + stderr).trimEnd());
  }
  expect(printed).not.toEqual([]);
  expect(printed.join("\n")).toBe(expected);
});

const grammar = () => loadGrammar(cases[0].files.map(([name, content]) => ({ name, content })));

test("the library gives names, the MRS and whole structures, and renders them as the command does", async () => {
  const tree = grammar().parse("kim sleeps").tree(0);
  const printed = async (format) =>
    (await run(["parse", "-g", "config.tdl", "-f", format, "kim sleeps"], common)).stdout.trimEnd();
  const [parse] = JSON.parse(await printed("json")).parses;
  expect([tree.cat, tree.rule.name, tree.mrs]).toEqual(["S", "subject-verb", parse.mrs]);
  expect(tree.features).toEqual(parse.tree.features);
  for (const format of ["mrs", "derivation"]) expect(render(tree, format)).toBe(await printed(format));
  expect(() => render(tree.children[0], "mrs")).toThrow("Only a whole parse has an MRS");
});

test("the library describes a type", () => {
  expect(grammar().type("NOUN")).toMatchObject({
    name: "noun",
    parents: ["word"],
    constraint: { $type: "noun", CASE: "case" },
  });
  expect(grammar().type("nun")).toBeUndefined();
});

test.each([
  ["svg", ">kim<"],
  ["latex", "\\left\\langle"],
  ["dot", 'label="<! !>"'],
])("%s is folded", async (format, mark) => {
  const drawn = async (...flags) =>
    (await run(["parse", "-g", "config.tdl", "-f", format, ...flags, "kim sleeps"], common)).stdout;
  expect(await drawn()).toContain(mark);
  expect(await drawn()).not.toContain("FIRST");
  expect(await drawn("--no-fold")).toContain("FIRST");
});

test("every sentence that is sampled parses", () => {
  const loaded = grammar();
  const sample = [...loaded.generate({ seed: 1, number: 4 })];
  expect(sample.map((sentence) => loaded.count(sentence) > 0n)).toEqual([true, true, true, true]);
});
