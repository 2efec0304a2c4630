import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Session } from "../src/explorer/worker/session.js";
import { limitsFrom } from "../src/support/limits.js";
import { folderWith, patr } from "./support/command.js";

const GRAMMAR = "Rule S -> S_1 S_2\nRule S -> W\nWord a: <cat> = W\n";

describe("patr explore", () => {
  test("writes one page that holds the files as text, its own script and the licences", () => {
    const text = `; </script> <!-- $& $' é\n${GRAMMAR}`;
    const folder = folderWith({ "private/g.grm": text, "other/g.grm": "Word b: <cat> = W\n" });
    const run = patr(["explore", "-g", "private/g.grm", "-g", "other/g.grm", "-o", "p.html", "a", "<b>"], {
      cwd: folder,
    });
    expect(run).toEqual({ status: 0, stdout: "", stderr: "Wrote p.html. Open it in a browser.\n" });
    const page = readFileSync(join(folder, "p.html"), "utf8");
    const [setup, script, ...others] = [...page.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(
      ([, content]) => content,
    );
    expect(others).toEqual([]);
    expect(JSON.parse(setup)).toMatchObject({
      sentence: "a <b>",
      files: [{ name: "1-g.grm", role: "grammar", text }, { name: "2-g.grm" }],
    });
    expect(page).toContain(
      `default-src 'none'; script-src 'sha256-${createHash("sha256").update(script).digest("base64")}';`,
    );
    for (const name of ["patr-earley", "@codemirror/view", "nearley", "moo"])
      expect(page).toMatch(new RegExp(`(==|,) ${name} \\d`));
  });

  test("neither overwrites an input nor writes a page for a faulty grammar", () => {
    const folder = folderWith({ "g.grm": GRAMMAR, "bad.grm": "Rule S -> A\n<A x> = = y\n" });
    expect(patr(["explore", "-g", "g.grm", "-o", "./g.grm"], { cwd: folder })).toMatchObject({
      status: 2,
      stderr: "patr: writing ./g.grm would overwrite the input g.grm. Name another file.\n",
    });
    expect(readFileSync(join(folder, "g.grm"), "utf8")).toBe(GRAMMAR);
    const run = patr(["explore", "-g", "bad.grm", "-o", "p.html"], { cwd: folder });
    expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(/^bad\.grm:2:9: /) });
    expect(existsSync(join(folder, "p.html"))).toBe(false);
  });
});

describe("the page's worker", () => {
  const WHOLE = { withRejected: true, filter: "", bySpan: false, step: Number.POSITIVE_INFINITY, focus: "step" };

  function sessionWith(text, sentence, limits = {}) {
    const session = new Session();
    session.load([{ name: "g.grm", role: "grammar", text }], { limits: limitsFrom(limits) });
    return { session, outcome: session.parse(sentence, {}) };
  }

  test("reaches every parse by its number", () => {
    const { session, outcome } = sessionWith(GRAMMAR, "a a a a a");
    expect(outcome.count).toBe(14n);
    expect(new Set(Array.from({ length: 14 }, (_, index) => session.tree(BigInt(index), false).svg)).size).toBe(14);
  });

  test.each([false, true])("lists every step on exactly one page (by span: %s)", (bySpan) => {
    const { session } = sessionWith(GRAMMAR, "a ".repeat(12));
    const { steps, cellCounts } = session.chart({ ...WHOLE, bySpan });
    const listed = cellCounts.flatMap((cell) => {
      const pageAt = (page) => session.chart({ ...WHOLE, bySpan, focus: { cell, page } });
      const rows = Array.from({ length: pageAt(0).pages }, (_, page) => pageAt(page).rows).flat();
      expect(rows).toHaveLength(cell.count);
      return rows.map(({ event }) => event);
    });
    expect(listed.sort((a, b) => a - b)).toEqual([...Array(steps).keys()]);
    for (const event of listed) {
      const { rows } = session.chart({ ...WHOLE, bySpan, step: event + 1 });
      expect(rows.at(-1)).toEqual(session.details(event).row);
    }
  });

  test("shows the chart as far as a limit let it grow", () => {
    const { session, outcome } = sessionWith(GRAMMAR, "a ".repeat(12), { maxStates: 30 });
    expect(outcome.status).toBe("limit");
    const { steps, remark } = session.chart({ ...WHOLE, withRejected: false });
    expect(steps).toBe(30);
    expect(remark).toMatch(/The chart stops early: the sentence goes past the limit of 30 chart states\.$/);
  });
});
