/** What `check` writes is whole, and its exit code is true. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test, vi } from "vitest";
import { BIN, folderWith, patr } from "../support/command.js";
import { run } from "../support/in-process.js";

vi.setConfig({ testTimeout: 60_000 });

const FILES = { "g.cfg": "S -> 'a' | S S", "good.suite": "a\na a a\n", "bad.suite": "* a\na a a\n" };
const inFolder = (cwd, line, options = {}) => patr([...line.split(" "), "-g", "g.cfg"], { cwd, ...options });

test.each(["g.grm", "terms.fcfg"])("the baseline that release 0.1.0 saved for %s still holds", async (grammar) => {
  const path = (ending) =>
    fileURLToPath(new URL(`released/${grammar.replace(/\.\w+$/, (own) => ending ?? own)}`, import.meta.url));
  const saved = join(folderWith(), "saved");
  const flags = ["--baseline", path(".baseline"), "--save-baseline", saved];
  expect((await run(["check", "-g", path(), path(".suite"), ...flags])).status).toBe(0);
  expect(readFileSync(saved, "utf8")).toBe(readFileSync(path(".baseline"), "utf8").replaceAll("\r", ""));
});

test("a sentence at a limit keeps its record, so a later change still shows", () => {
  const cwd = folderWith({ ...FILES, "h.cfg": "S -> S S S" });
  const textOf = (name) => readFileSync(join(cwd, name), "utf8");
  inFolder(cwd, "check good.suite --save-baseline b");
  const before = textOf("b");
  expect(inFolder(cwd, "check good.suite --save-baseline b --max-words 2")).toMatchObject({
    status: 3,
    stderr: "b: note: kept the old record of 1 sentence at a limit.\n",
  });
  inFolder(cwd, "check good.suite --baseline b --save-baseline c --max-words 2");
  expect([textOf("b"), textOf("c")]).toEqual([before, before]);
  expect(inFolder(cwd, "check good.suite --baseline b -g h.cfg").stdout).toContain("a a a (2 parses, now 3)");
});

test("JUnit names are unique, and warnings are no cases", async () => {
  const files = { ...FILES, s: "a\n? a\na (2)\n#a a\na\n" };
  const { stdout } = await run(["check", "-g", "g.cfg", "-f", "junit", "s", "good.suite"], files);
  const names = [...stdout.matchAll(/<testcase .*? name="(.*?)"/g)].map(([, name]) => name);
  expect(names).toEqual(["a", "a (2)", "a (2) (2)", "a (3)", "a (4)", "a a a"]);
});

test.skipIf(process.platform === "win32")("one file for two outputs is refused, under any name", () => {
  const cwd = folderWith(FILES);
  symlinkSync(".", join(cwd, "here"));
  expect(inFolder(cwd, "check good.suite --save-baseline out --lcov here/out")).toEqual({
    status: 2,
    stdout: "",
    stderr: "patr: --save-baseline and --lcov both write to here/out. Give each a file of its own.\n",
  });
  expect(existsSync(join(cwd, "out"))).toBe(false);
  const log = openSync(join(cwd, "log"), "w");
  const { stderr } = inFolder(cwd, "check good.suite --lcov log", { stdio: ["pipe", log, "pipe"] });
  closeSync(log);
  expect(stderr).toBe("patr: standard output and --lcov both write to log. Give each a file of its own.\n");
  expect(inFolder(cwd, "check good.suite --save-baseline /dev/null --lcov /dev/null").status).toBe(0);
});

test.each([
  ["check bad.suite", 141],
  ["check bad.suite -j 2", 141],
  ["check bad.suite --watch --lcov out", 141],
  ["parse -i good.suite", 141],
  ["why a b", 141],
  ["generate", 141],
  ["check bad.suite --save-baseline out", 1],
  ["check good.suite -f json --lcov out", 0],
])("on a closed pipe, %s is quiet and exits with %i", async (line, expected) => {
  const [cwd, piped] = [folderWith(FILES), line.split(" ")];
  const child = spawn(process.execPath, [BIN, ...piped, "-g", "g.cfg"], { cwd });
  child.stdout.destroy();
  const [complaints, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
  expect([status, complaints.join("")]).toEqual([expected, ""]);
  if (piped.includes("out")) expect(readFileSync(join(cwd, "out"), "utf8")).toMatch(/"a a a"|end_of_record/);
});
