import fc from "fast-check";

const LINES = [
  "* -> *a",
  "* -> b*",
  "*a -> *b / *ab",
  "*b -> *",
  "[L]* -> *[L]",
  "*[L] -> *[L][L]",
  "a -> bb",
  "b* -> a\\ *",
  "*\\ * -> **",
];
/** An affix rule's mother comes later in this list than its daughter, so the forms have an end. */
const LAYERS = ["A", "B", "C"];

const value = fc.constantFrom("x", "y");
const category = fc.constantFrom(...LAYERS);
const spelling = fc.array(fc.constantFrom(...LINES), { minLength: 1, maxLength: 3 });

const affixRule = fc
  .tuple(fc.constantFrom("BA", "CB", "CA"), fc.constantFrom("p", "q", "0"), value, fc.nat(4))
  .map(([[mother, daughter], affix, atom, kind]) => {
    const [above, below] = [`<${mother} f>`, `<${daughter} f>`];
    const bodies = ["", `${above} = ${below}`, `${above} = ${atom}`, `${below} = ${atom}`, `${above} <= ${below}`];
    return `Rule ${mother} -> ${daughter}+${affix} ${bodies[kind]}`;
  });

const entry = fc
  .tuple(fc.constantFrom("a", "b", "ab", "ba", '"a b"'), fc.constantFrom("A", "A", "B"), fc.option(value))
  .map(([word, part, atom]) => `Word ${word}: <cat> = ${part} ${atom ? `<f> = ${atom}` : ""}`);

/** Small PATR grammars over the letters a and b. Some build a phrase of a category that affix rules take. */
export const affixGrammars = fc
  .tuple(
    fc.tuple(category, category, fc.boolean()),
    fc.tuple(spelling, spelling),
    fc.array(affixRule, { minLength: 2, maxLength: 4 }),
    fc.array(entry, { minLength: 1, maxLength: 3 }),
  )
  .map(([[first, second, hasPhrase], [p, q], affixRules, entries]) =>
    [
      "Letters L are a b",
      ["Spelling p is", ...p].join("\n  "),
      ["Spelling q is", ...q].join("\n  "),
      `Rule S -> ${first}_1 (${second}_2) <${first}_1 f> = <${second}_2 f>`,
      "Rule S -> C <C f> = x",
      hasPhrase ? 'Rule B -> "b" A' : "",
      ...affixRules,
      "Word aa: <cat> = A",
      "Word bab: <cat> = B",
      "Word bbb: <cat> = C",
      ...entries,
    ].join("\n"),
  );
