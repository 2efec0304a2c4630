import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, patr } from "../support/command.js";

const LEXICON = "\\w hum\n\\c V\n";

test("writes one file, and never over an input", () => {
  const cwd = folderWith({ "a.grm": "Rule S -> V\n", "a.lex": LEXICON });
  expect(patr(["convert", "-g", "a.grm", "--to", "fcfg", "-o", "a.fcfg"], { cwd })).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expect(readFileSync(join(cwd, "a.fcfg"), "utf8")).toContain("\nV[lex=hum] -> 'hum'\n");
  expect(patr(["convert", "-g", "a.grm", "--to", "patr", "-o", "./a.lex"], { cwd })).toEqual({
    status: 2,
    stdout: "",
    stderr: "patr: writing ./a.lex would overwrite the input a.lex. Name another file.\n",
  });
  expect(readFileSync(join(cwd, "a.lex"), "utf8")).toBe(LEXICON);
});

test("a refusal writes nothing", () => {
  const cwd = folderWith({ "a.grm": "Rule S -> V\n  <S f> <= <V f>\n", "a.lex": LEXICON });
  const { status, stdout, stderr } = patr(["convert", "-g", "a.grm", "--to", "fcfg", "-o", "a.fcfg"], { cwd });
  expect([status, stdout, readdirSync(cwd)]).toEqual([2, "", ["a.grm", "a.lex"]]);
  expect(stderr).toMatch(/^a\.grm:2:3: .*\npatr: 1 place cannot be converted, so nothing was written\.\n$/s);
});
