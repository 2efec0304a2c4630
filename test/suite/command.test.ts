import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { BIN, folderWith, patr } from "../support/command.js";

vi.setConfig({ testTimeout: 60_000 });

const GRAMMAR = "S -> S S\nS -> A[f=?x] B[f=?x]\nA[f=x] -> 'a'\nB[f=x] -> 'b'\nB[f=y] -> 'c'\n";
const phrases = fc.array(fc.constantFrom("a b", "a b", "a b", "a c", "zz"), { minLength: 1, maxLength: 4 });
const SENTENCES = fc.sample(phrases, { seed: 6, numRuns: 300 }).map((parts) => parts.join(" "));
const SUITE = `${SENTENCES.map((sentence, at) => `${["", "* ", "? ", "2: "][at % 4]}${sentence}`).join("\n")}\n`;
const project = (files = {}) =>
  folderWith({ "g.fcfg": GRAMMAR, "a.suite": SUITE, "a.txt": SENTENCES.join("\n"), ...files });
const run = (cwd, line, options = {}) => patr([...line.split(" "), "-g", "g.fcfg"], { cwd, ...options });

function started(cwd, line) {
  const child = spawn(process.execPath, [BIN, ...line.split(" "), "-g", "g.fcfg"], { cwd });
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

test.each(["check a.suite --coverage --save-baseline b", "parse -i a.txt"])("%s is the same on workers", (line) => {
  const cwd = project({ b: "" });
  const [alone, pooled] = [1, 3].map((jobs) => ({
    ...run(cwd, `${line} -j ${jobs}`),
    b: readFileSync(join(cwd, "b"), "utf8"),
  }));
  expect(alone.status).toBe(1);
  expect(alone.stdout.length).toBeGreaterThan(5000);
  expect(pooled).toEqual(alone);
});

test("a short run does not load the pool", () => {
  const cwd = project({
    "probe.cjs": 'process.on("exit", () => console.error(/piscina/.test(Object.keys(require.cache))))',
  });
  const env = { ...process.env, NODE_OPTIONS: "-r ./probe.cjs" };
  expect(run(cwd, "check a.suite -f json", { env }).stderr).toBe("false\n");
  expect(run(cwd, "check a.suite -f json -j 2", { env }).stderr).toMatch(/true\n$/);
});

test("a sentence that kills its worker is reported, and the batch goes on", () => {
  const cwd = project({ "a.suite": `a b\n${"a b ".repeat(250)}\na b a b\n` });
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=32" };
  const { status, stdout } = run(cwd, "check a.suite -f json -j 2 --max-states 999999999 --coverage", { env });
  const results = stdout.trim().split("\n").map(JSON.parse);
  expect(results.map((it) => it.limit ?? it.status)).toEqual([
    "parsed",
    "the sentence killed its worker (out of memory). Lower --max-states to stop sooner.",
    "parsed",
  ]);
  expect(status).toBe(3);
});

test("workers use the text that was loaded, and answer before the input ends", async () => {
  const cwd = project({ "g.fcfg": Buffer.from(`# \xe9\n${GRAMMAR}`, "latin1") });
  const child = started(cwd, "parse -f bracket -j 2");
  // The note on the encoding shows that the grammar has been read.
  await once(child.stderr, "data");
  writeFileSync(join(cwd, "g.fcfg"), "T -> 'a' 'b'");
  child.stdin.write("a b\n");
  expect(`${await once(child.stdout, "data")}`).toBe("(S (A a) (B b))\n");
});

test.skipIf(process.platform === "win32")("Ctrl-C leaves whole lines and the old baseline", async () => {
  const old = '{"format":"patr-baseline","version":1}\n';
  const cwd = project({ b: old, "a.suite": `${"z".repeat(300_000)}\n`.repeat(10) });
  const child = started(cwd, "check a.suite -f json --save-baseline b");
  await once(child.stdout, "readable");
  child.kill("SIGINT");
  const [output, [, signal]] = await Promise.all([text(child.stdout), once(child, "exit")]);
  expect([signal, output.slice(-3), readFileSync(join(cwd, "b"), "utf8")]).toEqual(["SIGINT", "]}\n", old]);
});

test("bad input is exit 2, spares other suites, and overwrites nothing", () => {
  const cwd = project({ "empty.suite": "", "one.suite": "a b\n" });
  expect(run(cwd, "check empty.suite missing one.suite -f csv --save-baseline b")).toEqual({
    status: 2,
    stdout: "file,line,sentence,expected,status,count,pass,unknown,change\none.suite,1,a b,good,parsed,1,true,,\n",
    stderr: `empty.suite: there is no sentence in it. Write one a line, with * before those that must not parse.
patr: cannot read missing: there is no such file or folder
patr: b was not saved, since some of the input could not be read.
`,
  });
  expect(run(cwd, "check --save-baseline a.suite one.suite").stderr).toBe(
    "patr: a.suite does not look like a baseline. Name another file, or add --force to replace it.\n",
  );
});

test("--watch checks again when the grammar is saved", async () => {
  const cwd = project({ "a.suite": "a c\n" });
  const child = started(cwd, "check a.suite -f json --watch");
  const passes = async () => JSON.parse(`${await once(child.stdout, "data")}`).pass;
  expect(await passes()).toBe(false);
  writeFileSync(join(cwd, "g.fcfg"), `${GRAMMAR}A[f=y] -> 'a'\n`);
  expect(await passes()).toBe(true);
});

const hasParallel = /^GNU parallel/.test(`${spawnSync("parallel", ["--version"]).stdout}`);

test.skipIf(!hasParallel)("GNU parallel and patr report give the totals and exit code of one run", () => {
  const cwd = project();
  const job = [process.execPath, BIN, "check", "-g", "g.fcfg", "-j", "1", "-f", "json"];
  const flags = ["--pipe", "-k", "-q", "-N", "150", "--sshlogin", "2/:"];
  const results = spawnSync("parallel", [...flags, ...job], { cwd, input: SUITE, env: { ...process.env, HOME: cwd } });
  const totals = ({ status, stdout }) => [status, stdout.slice(stdout.indexOf("\nCoverage"))];
  const merged = totals(patr(["report"], { input: results.stdout }));
  expect(merged).toEqual(totals(run(cwd, "check a.suite")));
  expect(merged).toEqual([1, expect.stringMatching(/ of 225 passed/)]);
});
