/** The cases give their files to the reader, and expect an outline of the declarations, or else every message in full. */
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { casesIn } from "../notation/case-files.js";
import { outlineOf, read } from "./outline.js";

const cases = casesIn(readFileSync(new URL("reading.txt", import.meta.url), "utf8"));

test.each(cases)("$title", ({ files, options, expected }) => {
  expect(outlineOf(files, options)).toBe(expected);
});

test("damaged files are read to the end, with every fault inside its file", () => {
  const pieces = fc.constantFrom(
    ...'[ ] < > <! !> . ... , & # #| |# " """ \\ := :+ % ( ) ! ? * ; : ^ / \n \t é'.split(" "),
    "",
  );
  const edit = fc.tuple(fc.nat(), fc.nat(), fc.nat(6), pieces);
  const property = fc.property(fc.constantFrom(...cases), fc.array(edit, { minLength: 1 }), ({ files }, edits) => {
    const damaged = files.map(([name, text]) => [name, text]);
    for (const [index, offset, length, piece] of edits) {
      const file = damaged[index % files.length];
      const at = offset % (file[1].length + 1);
      file[1] = file[1].slice(0, at) + piece + file[1].slice(at + length);
    }
    for (const { source, at } of read(damaged).diagnostics.all) expect(at >= 0 && at <= source.text.length).toBe(true);
  });
  fc.assert(property, { seed: 16, numRuns: Number(process.env.RUNS ?? 500) });
});

test.each([
  ["matrices", "[ A ".repeat(50_000)],
  ["paths", `[ ${"A.".repeat(50_000)}A b ].`],
  ["lists", `[ A < ${"b, ".repeat(50_000)} b > ].`],
])("deep %s end at the limit of nesting", (_, body) => {
  expect(read([["g.tdl", `a := b & ${body}`]]).diagnostics.all.map(({ code }) => code)).toEqual(["limit"]);
});
