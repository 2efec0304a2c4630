// The oracles here share no code with src/words: they spell by regular expressions, and list forms and splits in full.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Parser } from "../../src/earley/parser.js";
import { TEXTBOOK } from "../../src/earley/techniques.js";
import { bracketText } from "../../src/render/text/bracket.js";
import { grammarOf, parse, parserOf } from "../support/grammars.js";
import { check } from "../support/properties.js";

const CLASSES = { C: ["bc", "b", "c"], V: ["a"] };
const LETTERS = "Letters C are b c bc\nLetters V are a\n";
const word = (maxLength) => fc.string({ unit: fc.constantFrom("a", "b", "c"), minLength: 1, maxLength });
const some = (member, minLength, maxLength) => fc.array(member, { minLength, maxLength });

/** A right side keeps the stars of the left, may double a single one, and may drop or move anything else. */
const line = some(fc.constantFrom("*", "*", "a", "b", "[C]", "[C_1]", "[V]"), 1, 3).chain((left) => {
  const stars = left.filter((part) => part === "*");
  const extra = fc.constantFrom("a", "b", "c", ...left.filter((part) => part !== "*" || stars.length === 1));
  const right = some(extra, stars.length > 0 ? 0 : 1, 2).chain((more) =>
    fc.shuffledSubarray([...stars, ...more], { minLength: stars.length + more.length }),
  );
  return fc.record({ left: fc.constant(left), rights: some(right, 1, 2) });
});
const spellings = some(some(line, 1, 3), 2, 2);
const spellingText = (lines, index) =>
  `Spelling s${index} is\n${lines.map(({ left, rights }) => `  ${left.join("")} -> ${rights.map((it) => it.join("")).join(" / ")}\n`).join("")}`;

function spell(lines, stem) {
  const isWholeWord = ({ left }) => left.every((part) => /^\w$/.test(part));
  for (const { left, rights } of [...lines.filter(isWholeWord), ...lines.filter((it) => !isWholeWord(it))]) {
    const groupOf = (part) => part.replace(/\W/g, "");
    let stars = 0;
    const source = left.map((part, index) => {
      if (part === "*") return `(?<star${stars++}>.*)`;
      if (part[0] !== "[") return part;
      return left.indexOf(part) < index
        ? `\\k<${groupOf(part)}>`
        : `(?<${groupOf(part)}>${CLASSES[part[1]].join("|")})`;
    });
    const match = new RegExp(`^${source.join("")}$`).exec(stem);
    if (!match) continue;
    const forms = rights.map((right) => {
      let nth = 0;
      const fill = (part) => (part === "*" ? match.groups[`star${nth++ % stars}`] : match.groups[groupOf(part)]);
      return right.map((part) => (/^\w$/.test(part) ? part : fill(part))).join("");
    });
    return [...new Set(forms)].filter(Boolean);
  }
  return [];
}

/** Rules lead from a category `L0`, `L1` or `L2` to a higher one, so every stem has finitely many forms. */
const value = fc.constantFrom(undefined, "x", "y");
const affixRule = fc
  .record({
    from: fc.nat(2),
    rise: fc.integer({ min: 1, max: 2 }),
    affix: fc.constantFrom(0, 1, "zero"),
    needs: value,
    gives: value,
  })
  .map((rule) => ({ ...rule, to: Math.min(3, rule.from + rule.rise) }));
const stem = fc.record({ text: word(3), level: fc.nat(1), f: fc.constantFrom("x", "y") });
const language = fc.record({
  spellings,
  rules: some(affixRule, 1, 5),
  stems: fc.uniqueArray(stem, { minLength: 1, maxLength: 4, selector: JSON.stringify }),
});

function withAffixes({ spellings, rules, stems }, syntax) {
  const ruleText = ({ from, to, affix, needs, gives }, index) =>
    `Rule L${to} -> L${from}+${affix === "zero" ? 0 : `s${affix}`}\n <L${to} f> = ${gives ?? `<L${from} f>`}\n` +
    `${needs ? ` <L${from} f> = ${needs}\n` : ""} <L${to} by rule> = r${index}\n <L${to} by on> = <L${from} by>\n`;
  const entries = stems.map(
    ({ text, level, f }, index) => `Word ${text}: <cat> = L${level} <f> = ${f} <by> = e${index}\n`,
  );
  return [syntax, LETTERS, ...spellings.map(spellingText), ...rules.map(ruleText), ...entries].join("");
}

/** Every derivation, forwards. */
function derivations({ spellings, rules, stems }) {
  const all = stems.map((it, index) => ({ ...it, by: `e${index}` }));
  for (const { text, level, f, by } of all) {
    for (const [index, { from, to, affix, needs, gives }] of rules.entries()) {
      if (from !== level || (needs && needs !== f)) continue;
      for (const form of affix === "zero" ? [text] : spell(spellings[affix], text))
        all.push({ text: form, level: to, f: gives ?? f, by: `r${index} ${by}` });
    }
  }
  return all;
}

test("the analyses of a word are exactly the derivations that spell it forwards", () => {
  let analysed = 0;
  check(250, language, some(word(5), 8, 8), (it, others) => {
    const parser = parserOf(withAffixes(it, "Rule S -> X\n <X f> = <S f> <S by> = <X by> <X cat> = {L0 L1 L2 L3}\n"));
    const all = derivations(it);
    for (const text of new Set([...all.map((one) => one.text).filter((one) => one.length < 12), ...others])) {
      const result = parser.parse(parser.sentence(text, { exact: true }));
      const wanted = all.filter((one) => one.text === text);
      const found = [...result.trees()].map((tree) =>
        bracketText(tree, "top")
          .match(/\b[er]\d\b/g)
          .join(" "),
      );
      expect(found.sort(), text).toEqual(wanted.map(({ by }) => by).sort());
      expect(result.status).toBe(wanted.length > 0 ? "parsed" : "unknown-words");
      analysed += wanted.filter(({ by }) => /r.*r/.test(by)).length;
    }
  });
  expect(analysed).toBeGreaterThan(50);
});

/** The form keeps the stem's leading star in its place, and changes only what comes after it. */
const suffixLine = fc
  .tuple(some(fc.constantFrom("a", "b", "[C]"), 0, 1), some(fc.constantFrom("a", "b", "c"), 0, 2))
  .map(([ending, suffix]) => ({ left: ["*", ...ending], rights: [["*", ...suffix]] }));

test.each([
  ["suffixes", some(some(suffixLine, 1, 3), 2, 2)],
  ["any affixes", spellings],
])("entries of two words take %s like any other stem", (_, spellings) => {
  let affixed = 0;
  check(100, language, spellings, word(2), (plain, spellings, second) => {
    const stems = plain.stems.map((one) => ({ ...one, text: `${one.text} ${second}` }));
    const it = { ...plain, spellings, stems };
    const parser = parserOf(withAffixes(it, "Rule S -> X\n <S by> = <X by> <X cat> = {L0 L1 L2 L3}\n"));
    const all = derivations(it).filter(({ text }) => /^\w{1,6} \w{1,6}$/.test(text));
    for (const { text, by } of all) {
      const wanted = BigInt(all.filter((one) => one.text === text).length);
      for (const typed of [text, text.toUpperCase()]) expect(parse(parser, typed).count, typed).toBe(wanted);
      if (by[0] === "r") affixed++;
    }
  });
  expect(affixed).toBeGreaterThan(50);
});

test("a grammar with affixes gives the same counts and trees as one with its forms listed", () => {
  const syntax =
    "Rule S -> {L1 / L2 / L3} (S_1)\n <S f> = <L1 f> <S f> = <L2 f> <S f> = <L3 f> <S f> = <S_1 f>\nRule L1 -> L0 L0_1\n";
  let parses = 0n;
  check(120, language, some(some(fc.nat(), 1, 3), 6, 6), (it, picks) => {
    // Equal entries for one word are one entry, so each derivation's entry is marked as its own.
    const all = derivations(it).filter(({ text }) => text.length < 12);
    const entries = all.map(
      ({ text, level, f }, index) => `Word ${text}: <cat> = L${level} <f> = ${f} <by> = d${index}\n`,
    );
    const listed = parserOf(syntax + entries.join(""));
    const grammar = grammarOf(withAffixes(it, syntax));
    const answer = (parser, sentence) => {
      const { count, trees } = parse(parser, sentence);
      return { count, trees: count > 200n ? [] : [...trees()].map((tree) => bracketText(tree, "none")).sort() };
    };
    for (const parser of [new Parser(grammar), new Parser(grammar, TEXTBOOK)]) {
      for (const pick of picks) {
        const sentence = pick.map((index) => all[index % all.length].text).join(" ");
        const wanted = answer(listed, sentence);
        expect(answer(parser, sentence), sentence).toEqual(wanted);
        parses += wanted.count;
      }
    }
  });
  expect(parses).toBeGreaterThan(400n);
});

test("the count for a lattice is the sum over its splits", () => {
  const entry = fc.record({ text: word(3), cat: fc.constantFrom("A", "B"), f: fc.constantFrom("x", "y") });
  const syntax = "Rule S -> {A / B} (S_1)\n <A f> = <S f> <S_1 f> = <S f>\nRule A -> A_1 B\n <A f> = <B f>\n";
  const affixes = "Spelling s is\n *a -> *b\n * -> *c\nRule B -> A+s\n <B f> = <A f>\n";
  const splitsOf = (text) =>
    text === ""
      ? [[]]
      : [...text].flatMap((_, at) => splitsOf(text.slice(at + 1)).map((rest) => [text.slice(0, at + 1), ...rest]));
  const inHan = (text) => text.replace(/[abc]/g, (letter) => "一二三"["abc".indexOf(letter)]);
  let ambiguous = 0;
  check(
    200,
    some(entry, 2, 8),
    fc.boolean(),
    fc.boolean(),
    some(word(7), 5, 5),
    (entries, hasAffixes, isHan, texts) => {
      const written = isHan ? inHan : (text) => text;
      const spelling = hasAffixes ? affixes.replace(/\*[abc]/g, written) : "";
      const words = entries.map(({ text, cat, f }) => `Word ${written(text)}: <cat> = ${cat} <f> = ${f}\n`);
      const parser = parserOf(syntax + spelling + words.join(""));
      const countOf = (text, options) => parser.parse(parser.sentence(text, options)).count;
      for (const text of texts.map(written)) {
        const isKnown = parser.sentence(text, { exact: true }).unknown.length === 0;
        const counts = (isKnown ? [[text]] : splitsOf(text)).map((split) => countOf(split.join(" "), { exact: true }));
        expect(countOf(text, { segment: !isHan }), text).toBe(counts.reduce((sum, count) => sum + count));
        if (counts.filter(Boolean).length > 1) ambiguous++;
      }
    },
  );
  expect(ambiguous).toBeGreaterThan(10);
});
