/**
 * A case in `cases.txt` is `=== code`, its files as `--- NAME`, and under `--- expect` a line `$ patr ARGUMENTS` with all
 * that the command writes to standard error. In a file, `\x00` is that byte.
 */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { casesIn } from "../notation/case-files.js";
import { folderWith, patr } from "../support/command.js";

const bytesOf = (text) =>
  Buffer.concat(text.split(/\\x([0-9a-f]{2})/).map((part, index) => Buffer.from(part, index % 2 ? "hex" : "utf8")));

test.each(casesIn(readFileSync(new URL("cases.txt", import.meta.url), "utf8")))("$title", ({ files, expected }) => {
  const [command, ...message] = expected.split("\n");
  const args = command.match(/"[^"]*"|\S+/g).map((arg) => arg.replaceAll('"', ""));
  const cwd = folderWith(Object.fromEntries(files.map(([name, text]) => [name, bytesOf(text)])));
  expect(message, "a case must expect a message").not.toEqual([]);
  expect(patr(args.slice(2), { cwd }).stderr.trimEnd()).toBe(message.join("\n"));
});
