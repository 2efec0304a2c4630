import { describe, expect, test } from "vitest";
import { caseFiles } from "./case-files.js";
import { read } from "./outline.js";

describe.each(caseFiles)("$name", ({ cases }) => {
  test("has cases", () => expect(cases).not.toEqual([]));
  test.each(cases)("$title", ({ files, options, expected }) => {
    expect(read(files, options).lines.join("\n")).toBe(expected);
  });
});
