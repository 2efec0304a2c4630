import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { loadFiles } from "../src/cli/io/grammar-files.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(`${root}/${path}`, "utf8");
const names = readdirSync(`${root}/grammars`)
  .filter((file) => file.endsWith(".grm"))
  .map((file) => file.replace(".grm", ""));

/** One result for each sentence. A bundled grammar loads without a warning. */
function parse(sentences, ...options) {
  const run = spawnSync(process.execPath, [`${root}/bin/patr.js`, "parse", "--format", "json", ...options], {
    input: sentences.join("\n"),
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  expect(run.stderr).not.toMatch(/\.(grm|lex):\d+/);
  const results = run.stdout.split("\n").filter(Boolean);
  expect(results).toHaveLength(sentences.length);
  return results.map((line) => JSON.parse(line));
}

const counts = (sentences, ...options) => parse(sentences, "--max-parses", "0", ...options).map(({ count }) => count);

function suite(name) {
  const lines = read(`grammars/${name}.suite`).split("\n");
  return lines
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map((line) => {
      const [, count, sentence] = line.match(/^(?:\*|(\d+):) (.+)$/);
      return { sentence, count: Number(count ?? 0) };
    });
}

const bracketsOf = ({ cat, word, children = [] }) =>
  `(${[cat, word, ...children.map(bracketsOf)].filter(Boolean).join(" ")})`;

/** The root's meaning, with shared parts written out: `serve(flight[det=this num=sg], ...)[tense=present]`. */
function meaningOf({ tree }) {
  const shared = new Map();
  JSON.stringify(tree, (_, value) => {
    if (value?.$id !== undefined) shared.set(value.$id, value);
    return value;
  });
  const write = (value) => {
    if (typeof value === "string") return value;
    const { $id, pred = "", arg1, arg2, arg3, ...others } = shared.get(value.$ref) ?? value;
    const args = [arg1, arg2, arg3].filter(Boolean).map(write);
    const features = Object.entries(others).map(([name, part]) => `${name}=${write(part)}`);
    return `${pred}${args.length ? `(${args.join(", ")})` : ""}${features.length ? `[${features.sort().join(" ")}]` : ""}`;
  };
  return write(tree.features.sem);
}

it("bundles five grammars in PATR", () => {
  expect(names).toEqual(["agreement", "english", "german", "turkish", "typed"]);
});

describe.each([...names, "hpsg"])("%s", (name) => {
  it("describes itself in its first line", () => {
    expect(read(`grammars/${name}${names.includes(name) ? ".grm" : "/config.tdl"}`)).toMatch(/^; .{10,67}\n/);
  });

  it("passes its suite, with known words only", () => {
    const items = suite(name);
    const sentences = items.map(({ sentence }) => sentence);
    const results = parse(sentences, "-g", name, "--max-parses", "0");
    expect(results.map(({ sentence, count, status }) => `${status} ${count}: ${sentence}`)).toEqual(
      items.map(({ sentence, count }) => `${count ? "parsed" : "no-parse"} ${count}: ${sentence}`),
    );
    expect(new Set(sentences).size).toBe(items.length);
    expect(items).not.toEqual([]);
  });
});

describe("english", () => {
  const items = suite("english");
  const ambiguous = items.filter(({ count }) => count > 1);
  const meanings = {
    "this flight serves breakfast": "serve(flight[det=this num=sg], breakfast[num=sg])[tense=present]",
    "he and I run": "run(and(he, I))[tense=present]",
    "we leave Seoul in the morning": "in(leave(we, Seoul)[tense=present], morning[det=the num=sg])",
    "he hasn't been running": "run(he)[negative=yes perfect=yes progressive=yes tense=present]",
    "he seems to run": "seem(run(he))[tense=present]",
    "he tried to run": "try(he, run(he))[tense=past]",
    "she persuaded him to run": "persuade(she, he, run(he))[tense=past]",
    "she promised him to run": "promise(she, he, run(she))[tense=past]",
    "she saw him": "see(she, he)[tense=past]",
    "he was seen by her": "see(she, he)[tense=past]",
    "he was seen": "see(, he)[tense=past]",
    "to whom did you speak": "speak(you, who)[tense=past]",
    "which flight do you want me to have the travel agent book":
      "want(you, have(I, book(travel-agent[det=the num=sg], flight[det=which num=sg])))[tense=present]",
    "the flight I booked left":
      "leave([det=the mod=book(I, flight[num=sg])[tense=past] noun=flight[num=sg]])[tense=past]",
  };

  // One run for all the tests that read trees, with no `-g`.
  const parsesOf = new Map();
  beforeAll(() => {
    const sentences = [...Object.keys(meanings), ...ambiguous.map(({ sentence }) => sentence)];
    for (const { sentence, parses } of parse(sentences)) parsesOf.set(sentence, parses);
  });

  it("has 5,000 stems and names, and guesses only names and numbers", () => {
    const lexicon = loadFiles({ grammar: ["english"] }).grammar.compiled.lexicon;
    expect([...lexicon.words()].length).toBeGreaterThanOrEqual(5000);
    const sentences = ["Zorblat left", "she has 417 cats", "the zorblat left", "he goed", "the childs sleep"];
    expect(parse(sentences).map(({ status }) => status)).toEqual([
      ...Array(2).fill("parsed"),
      ...Array(3).fill("unknown-words"),
    ]);
  });

  // Each line of the file is a tree and a meaning that version 0.1.0 gave to a sentence of its suite.
  it("keeps the trees and meanings of the first release", () => {
    const kept = read("test/english-0.1.0.tsv").trimEnd().split("\n");
    const sentences = [...new Set(kept.map((line) => line.split("\t")[0]))];
    const found = parse(sentences).flatMap(({ sentence, parses }) =>
      parses.map((one) => [sentence, bracketsOf(one.tree), one.tree.features.mood, meaningOf(one)].join("\t")),
    );
    expect(kept.length).toBeGreaterThan(250);
    expect(kept.filter((line) => !found.includes(line))).toEqual([]);
  });

  it("has 300 judged sentences, a third of them bad", () => {
    expect(items.length).toBeGreaterThanOrEqual(300);
    expect(items.filter(({ count }) => count === 0).length).toBeGreaterThanOrEqual(items.length / 3);
    expect(items).toEqual(
      expect.arrayContaining([
        { sentence: "this flight serves breakfast", count: 1 },
        { sentence: "which flight do you want me to have the travel agent book", count: 1 },
        { sentence: "we leave Seoul in the morning", count: 1 },
        { sentence: "he and I run", count: 1 },
        { sentence: "this flights serve breakfast", count: 0 },
        { sentence: "they runs", count: 0 },
        { sentence: "he disappeared the flight", count: 0 },
      ]),
    );
  });

  it("is the default, and shows only mood and meaning at the root", () => {
    const [{ tree }] = parsesOf.get("this flight serves breakfast");
    expect(tree.children.map(({ cat }) => cat)).toEqual(["NP", "VP"]);
    expect(Object.keys(tree.features)).toEqual(["cat", "mood", "sem"]);
  });

  it("gives each parse of an ambiguous sentence its own meaning", () => {
    expect(ambiguous).not.toEqual([]);
    expect(ambiguous.map(({ sentence }) => new Set(parsesOf.get(sentence).map(meaningOf)).size)).toEqual(
      ambiguous.map(({ count }) => count),
    );
  });

  it("builds predicate-argument meanings", () => {
    for (const [sentence, meaning] of Object.entries(meanings)) {
      expect(parsesOf.get(sentence).map(meaningOf), sentence).toEqual([meaning]);
    }
  });
});

describe("german", () => {
  it('has one entry for "die"', () => {
    expect(read("lexicons/german.lex").match(/^\\w die$/gm)).toHaveLength(1);
  });

  it("joins determiners only before a noun that suits both, and keeps an open case as one parse", () => {
    const joined = ["Dozenten", "Professors", "Professoren"].map((noun) => `der Antrag des oder der ${noun}`);
    expect(counts([...joined, "die Kinder", "den Kinder"], "-g", "german", "--start", "NP")).toEqual([1, 0, 0, 1, 0]);
  });
});

describe("turkish", () => {
  const statuses = (words, start) =>
    parse(words.split(/\s+/), "-g", "turkish", "--start", start).map(({ sentence, status }) => [sentence, status]);
  const all = (words, status) => words.split(/\s+/).map((word) => [word, status]);

  it.each([
    ["N", "kitaplarımızdan gözüm köprüsünde kutuya ağacın ağaçta kuşu odasından atı köpeğimiz"],
    ["V", "gidiyorsunuz gittiniz gördünüz okudunuz özlüyorum bekliyor arıyorlar içtik koştun yazıyoruz"],
  ])("spells the forms of %s", (start, words) => {
    expect(statuses(words, start)).toEqual(all(words, "parsed"));
  });

  it("knows no form that breaks harmony, or lacks a buffer or a change of consonant", () => {
    const words = `evlar kitapler okulı odaı odaa kitapı kitablar kitabda kitapda sepedi adı evide odasıya
      gitiyor giddi gitdi geldum okuuyor oynıyor geliyork`;
    expect(statuses(words, "N")).toEqual(all(words, "unknown-words"));
  });

  it("takes no stem that still waits for its suffix", () => {
    expect(statuses("kitab odasın", "N")).toEqual(all("kitab odasın", "no-parse"));
  });
});
