import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { expect, test } from "vitest";
import { cacheFileOf, cacheOf, savedBytecode } from "../../bin/code-cache.js";
import { BIN, folderWith } from "../support/command.js";

const BUNDLE = join(BIN, "../../dist/cli/main-parse.cjs");

test("V8 accepts the cache that the build made", () => {
  const code = `const { compile, savedBytecode } = require(${JSON.stringify(join(BIN, "../code-cache.js"))});
    const bundle = ${JSON.stringify(BUNDLE)}, source = require("fs").readFileSync(bundle);
    console.log(compile(bundle, source, savedBytecode(bundle, source)).script.cachedDataRejected);`;
  const env = { ...process.env, NODE_OPTIONS: "" };
  expect(spawnSync(process.execPath, ["-e", code], { env, encoding: "utf8" }).stdout).toBe("false\n");
});

test("a cache is not used if any byte is wrong, if it is cut short, or if the bundle has changed", () => {
  const bundle = join(folderWith(), "a.cjs");
  const source = Buffer.from("1 + 1");
  const bytecode = new Script("1 + 1").createCachedData();
  const sound = cacheOf(source, bytecode);
  const read = (cache, text = source) => {
    writeFileSync(cacheFileOf(bundle), cache);
    return savedBytecode(bundle, text);
  };
  expect(read(sound)).toEqual(bytecode);
  expect(read(sound, Buffer.from("1 + 2"))).toBeUndefined();
  for (let at = 0; at < sound.length; at += 5) {
    expect(read(sound.with(at, sound[at] ^ 1))).toBeUndefined();
    expect(read(sound.subarray(0, at))).toBeUndefined();
  }
});

test("a command runs with bytecode that V8 refuses, and with none", () => {
  const folder = folderWith({ "a.cfg": "S -> 'a'\n" });
  const bundle = join(folder, "dist/cli/main-parse.cjs");
  cpSync(dirname(BIN), join(folder, "bin"), { recursive: true });
  cpSync(BUNDLE, bundle);
  const parse = () =>
    spawnSync(process.execPath, ["bin/patr.js", "parse", "-g", "a.cfg", "a"], { cwd: folder, encoding: "utf8" }).stdout;
  writeFileSync(cacheFileOf(bundle), cacheOf(readFileSync(bundle), new Script("0").createCachedData()));
  expect(parse()).toContain("a: 1 parse");
  rmSync(cacheFileOf(bundle));
  expect(parse()).toContain("a: 1 parse");
});
