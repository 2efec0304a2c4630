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

  test("takes the suite beside the grammar and says so, unless it is told otherwise", () => {
    const cwd = folderWith({ "d/g.grm": GRAMMAR, "d/g.suite": "a\n", "other.txt": "a a\n" });
    const explore = (...flags) => {
      const { stderr } = patr(["explore", "-g", "d/g.grm", "-o", "p.html", ...flags], { cwd });
      const { files, others } = JSON.parse(
        /id="setup">(.*?)<\/script>/.exec(readFileSync(join(cwd, "p.html"), "utf8"))[1],
      );
      expect(others).toBeUndefined();
      return [
        files.slice(1).map(({ name, role }) => `${role} ${name}`),
        stderr.slice("Wrote p.html. Open it in a browser.".length),
      ];
    };
    expect(explore()).toEqual([["suite g.suite"], " It holds d/g.suite, which --no-suite leaves out.\n"]);
    expect(explore("--suite", "other.txt")).toEqual([["suite other.txt"], "\n"]);
    expect(explore("--no-suite")).toEqual([[], "\n"]);
    expect(patr(["explore", "-g", "d/g.grm", "-o", "d/g.suite", "--force"], { cwd }).stderr).toContain(
      "would overwrite",
    );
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
  const WHOLE = { shows: "attempts", filter: "", bySpan: false, step: Number.POSITIVE_INFINITY, focus: "step" };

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

  test("keeps the trees on show while it runs a suite and generates", () => {
    const session = new Session();
    const suite = { name: "s", role: "suite", text: "a\n* a a\n? b\n3: a a a\n" };
    session.load([{ name: "g.grm", role: "grammar", text: GRAMMAR }, suite], {});
    session.parse("a a a a", {});
    const { svg } = session.tree(3n, true);
    const { passed, failures } = session.check(0);
    expect([passed, failures.map(({ place }) => place.line)]).toEqual([1, [2, 4]]);
    expect(session.generate()[0].sentence).toMatch(/^a( a)*$/);
    expect(session.tree(3n, true).svg).toBe(svg);
  });

  test.each([
    ["g.grm", "Let 3sg be <n> = sg\nRule S -> N\nWord a: <cat> = N 3s^g.", "template 3sg:1 n sg"],
    ["g.grm", "Spelling pl is * -> *s\nRule S -> N+p^l\nWord a: <cat> = N", "spelling pl:1"],
    ["g.grm", "Type t has [f: x].\nRule S -> N\n<N a> = ^t\nWord a: <cat> = N", "type t:1 t f x"],
    ["g.lex", "\\words a,\n  New Y^ork, b\n\\c N", "entry New York:2 cat N lex New York"],
    ["g.lex", "\\w ^o'er\n\\c N\n\n\\w o'er\n\\c V", "entry o'er:1 cat N lex o'er"],
    ["g.fcfg", "S -> N\nN[NUM=sg] -> 'a' | '^b'", "entry b:2"],
    ["g.grm", "Rule S -> N ; ^a\nWord a: <cat> = N", undefined],
  ])("says what a name stands for in %s: %j", (name, marked, expected) => {
    const session = new Session();
    const own = { name, role: name === "g.lex" ? "lexicon" : "grammar", text: marked.replace("^", "") };
    const rules = name === "g.lex" ? [{ name: "g.grm", role: "grammar", text: "Rule S -> N" }] : [];
    expect(session.load([...rules, own], {}).errors).toBe(0);
    const lines = marked.split("\n");
    const line = lines.findIndex((text) => text.includes("^"));
    const pointer = { file: name, line: line + 1, text: lines[line].replace("^", ""), at: lines[line].indexOf("^") };
    const found = session.name(pointer)?.meanings.map(({ heading, place, svg = "" }) => {
      const texts = [...svg.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text.replace("&#39;", "'"));
      return [`${heading}:${place.line}`, ...texts].join(" ");
    });
    expect(found).toEqual(expected && [expect.stringContaining(expected)]);
  });

  const RULES = "Rule S -> N\n";
  const WORDS = "\\w a\n\\c N\n";
  test.each([
    [{ "a.grm": RULES, "w.lex": WORDS, "s.txt": "a\n" }, ["grammar a.grm, lexicon w.lex, suite s.txt"]],
    [{ "notes.txt": "S -> N\n", "README.txt": "Read me" }, ["grammar notes.txt"]],
    [
      { "a.grm": RULES, "z.grm": 'Include "a.grm"\n', "z.lex": WORDS },
      ["grammar z.grm, included a.grm, lexicon z.lex"],
    ],
    [{ "a.grm": RULES, "b.grm": RULES }, ["grammar a.grm, grammar b.grm", "grammar a.grm", "grammar b.grm"]],
    [
      { "f/a.grm": RULES, "f/b.grm": RULES, "f/c.fcfg": "S -> 'a'", "f/w/a.lex": WORDS, "f/b.suite": "a" },
      ["grammar f/a.grm, lexicon f/w/a.lex", "grammar f/b.grm, suite f/b.suite", "grammar f/c.fcfg"],
    ],
    [{ "g.grm": RULES, "t.ana": "\\a < N a >\n\\cat N\n\\w a\n" }, ["grammar g.grm, lexicon t.ana"]],
    [
      { "config.tdl": 'grammar-top := "../t.tdl".', "t.tdl": "a := *top*.", "x.tdl": "" },
      [expect.stringMatching(/^grammar config.tdl, included t.tdl/)],
    ],
    [{ "w.lex": WORDS }, ["lexicon w.lex"]],
    [{ "a.png": "\0" }, []],
  ])("tells what dropped files are for: %j", (texts, expected) => {
    const files = Object.entries(texts).map(([name, text]) => ({ name, content: Buffer.from(text) }));
    const { choices } = new Session().open(files, {}, files[0].name.includes("/"));
    expect(choices.map((choice) => choice.files.map(({ role, name }) => `${role} ${name}`).join(", "))).toEqual(
      expected,
    );
  });

  test("shows the chart as far as a limit let it grow", () => {
    const { session, outcome } = sessionWith(GRAMMAR, "a ".repeat(12), { maxStates: 30 });
    expect(outcome.status).toBe("limit");
    const { steps, remark } = session.chart({ ...WHOLE, shows: "states" });
    expect(steps).toBe(30);
    expect(remark).toMatch(/The chart stops early: the sentence goes past the limit of 30 chart states\.$/);
  });
});
