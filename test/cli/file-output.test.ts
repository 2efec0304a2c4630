import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { writePieces, writeWhole } from "../../src/cli/io/file-output.js";
import { folderWith, patr } from "../support/command.js";

const GRAMMAR = "Rule S -> V\nWord hum: <cat> = V\n";
const NLTK = "S -> 'hum'\n";
const read = (...path) => fs.readFileSync(join(...path), "utf8");
const patrIn = (cwd, line, options = {}) => patr(line.split(" "), { cwd, ...options });

test.each([
  ["explore", "my.grm", GRAMMAR, "looks like a PATR grammar, not a web page"],
  ["explore", "my.html", NLTK, "looks like an NLTK grammar, not a web page"],
  ["explore", "my.suite", "cats hum\n", "does not look like a web page"],
  ["convert -g g.grm --to fcfg", "my.fcfg", GRAMMAR, "looks like a PATR grammar, not an NLTK grammar"],
  ["convert -g g.grm --to patr", "my.lex", "\ufeff\\w hum\r\n\\c V\r\n", "looks like a lexicon, not a PATR grammar"],
  ["convert -g g.grm --to patr", "my.pdf", "%PDF\0", "looks like binary data, not a PATR grammar"],
  ["convert -g g.grm --to patr", "notes.md", GRAMMAR, "was not written by patr"],
  ["convert --to patr", "my.grm", GRAMMAR, "was not written by patr, and no grammar is named with -g"],
])("patr %s replaces %s only by force", (command, name, text, reason) => {
  const cwd = folderWith({ "g.grm": GRAMMAR, [name]: text });
  expect(patrIn(cwd, `${command} -o ${name}`)).toEqual({
    status: 2,
    stdout: "",
    stderr: `patr: ${name} ${reason}. Name another file, or add --force to replace it.\n`,
  });
  expect(read(cwd, name)).toBe(text);
  expect(patrIn(cwd, `${command} -o ${name} --force`).status).toBe(0);
  expect(read(cwd, name)).not.toBe(text);
  // What patr has written, it replaces without being forced.
  expect(patrIn(cwd, `${command} -o ${name}`).status).toBe(0);
});

test.each([
  ["empty", ""],
  ["old.fcfg", NLTK],
  ["wide.fcfg", Buffer.from(`\ufeff${NLTK}`, "utf16le")],
])("the file %s is replaced", (name, text) => {
  const cwd = folderWith({ "g.grm": GRAMMAR, [name]: text });
  expect(patrIn(cwd, `convert -g g.grm --to fcfg -o ${name}`).status).toBe(0);
  expect(read(cwd, name)).toMatch(/^# Converted/);
});

test("a text in pieces replaces the file only when it is whole", async () => {
  const folder = folderWith({ out: "old" });
  function* pieces(fails) {
    for (let count = 0; count < 5; count++) yield "x".repeat(50_000);
    expect(read(folder, "out")).toBe("old");
    if (fails) throw new Error("no more");
  }
  await expect(writePieces(join(folder, "out"), pieces(true))).rejects.toThrow("no more");
  expect([fs.readdirSync(folder), read(folder, "out")]).toEqual([["out"], "old"]);
  await writePieces(join(folder, "out"), pieces(false));
  expect([fs.readdirSync(folder), read(folder, "out").length]).toEqual([["out"], 250_000]);
});

describe.skipIf(process.platform === "win32")("on Unix", () => {
  test("a read-only file is replaced only by force, and stays read-only", () => {
    const cwd = folderWith({ "p.html": "<html>" });
    fs.chmodSync(join(cwd, "p.html"), 0o444);
    expect(patrIn(cwd, "explore -o p.html").stderr).toMatch(/^patr: p\.html is read-only\./);
    expect(patrIn(cwd, "explore -o p.html --force").status).toBe(0);
    expect(fs.statSync(join(cwd, "p.html")).mode & 0o777).toBe(0o444);
  });

  test.each([0o600, 0o666, 0o775])("mode %i and a link are kept", (mode) => {
    const folder = folderWith({ out: "old" });
    fs.chmodSync(join(folder, "out"), mode);
    fs.symlinkSync("out", join(folder, "link"));
    writeWhole(join(folder, "link"), "new");
    expect([read(folder, "out"), fs.statSync(join(folder, "out")).mode & 0o777]).toEqual(["new", mode]);
  });

  test.each([
    ["/dev/stdout", 1],
    ["/dev/stderr", 2],
    ["/dev/fd/3", 3],
  ])("%s appends", (name, place) => {
    const cwd = folderWith({ "g.grm": GRAMMAR, log: "earlier\n" });
    const log = fs.openSync(join(cwd, "log"), "a");
    const stdio = ["pipe", "pipe", "pipe", "pipe"].map((pipe, index) => (index === place ? log : pipe));
    expect(patrIn(cwd, `convert -g g.grm --to fcfg -o ${name}`, { stdio }).status).toBe(0);
    fs.closeSync(log);
    expect(read(cwd, "log")).toMatch(/^earlier\n# Converted/);
  });

  test.each(["SIGINT", "SIGTERM"])("%s leaves the old file and no other", async (signal) => {
    const cwd = folderWith({ out: "old" });
    const contents = `import { writePieces } from "./file-output.ts";
      writePieces("out", (function* () { console.log("begun"); for (;;) yield "x"; })());`;
    const resolveDir = fileURLToPath(new URL("../../src/cli/io", import.meta.url));
    const [script] = buildSync({
      stdin: { contents, resolveDir },
      bundle: true,
      platform: "node",
      write: false,
    }).outputFiles;
    const child = spawn(process.execPath, ["-"], { cwd });
    child.stdin.end(script.text);
    await once(child.stdout, "data");
    const during = fs.readdirSync(cwd);
    child.kill(signal);
    expect(await once(child, "close")).toEqual([null, signal]);
    expect([during.length, fs.readdirSync(cwd), read(cwd, "out")]).toEqual([2, ["out"], "old"]);
  });
});
