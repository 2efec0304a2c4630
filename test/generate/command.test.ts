import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { BIN, folderWith, patr } from "../support/command.js";

const FILES = { "ab.cfg": "S -> 'a' S | 'b' S | 'c' 'c'" };

test("lists, samples ten by default, and says when there is nothing", () => {
  const run = (...args) => patr(["generate", "-g", "ab.cfg", ...args], { cwd: folderWith(FILES) });
  expect(run("--max-length", "3")).toEqual({ status: 0, stdout: "c c\na c c\nb c c\n", stderr: "" });
  expect(run("--format", "json").stdout).toMatch(/^(\{"sentence":"([ab] )*c c"\}\n){10}$/);
  const stderr = "patr: the grammar accepts no sentence of up to 1 word.\n";
  expect(run("--max-length", "1")).toEqual({ status: 1, stdout: "", stderr });
});

test("says when only guessed words could make a sentence", () => {
  const cwd = folderWith({ "g.grm": "Rule S -> N\nGuess *: <cat> = N" });
  const stderr =
    "patr: the grammar accepts no sentence without guessed words. Guess statements supply no words to generate: add entries.\n";
  expect(patr(["generate", "-g", "g.grm"], { cwd })).toEqual({ status: 1, stdout: "", stderr });
});

test("ends quietly on a closed pipe", async () => {
  const child = spawn(process.execPath, [BIN, "generate", "-g", "ab.cfg", "--max-length", "60"], {
    cwd: folderWith(FILES),
  });
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  child.stdout.once("data", () => child.stdout.destroy());
  const [status] = await once(child, "close");
  expect({ status, stderr }).toEqual({ status: 141, stderr: "" });
});
