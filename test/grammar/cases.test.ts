import { describe, expect, test } from "vitest";
import { caseFilesIn } from "../notation/case-files.js";
import { play } from "../support/transcripts.js";

describe.each(caseFilesIn(new URL("cases/", import.meta.url)))("$name", ({ cases }) => {
  test("has cases", () => expect(cases).not.toEqual([]));

  test.each(cases)("$title", (one) => {
    expect(one.expected, "a case must expect something").toBeTruthy();
    expect(play(one)).toBe(one.expected);
  });
});
