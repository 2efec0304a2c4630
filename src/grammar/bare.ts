import { Store } from "../features/store.js";
import { Workspace } from "../features/workspace.js";
import { Diagnostics } from "../messages/diagnostics.js";
import { Declarations, guessedEntry, type RulePart, type RuleSymbol, type Value } from "../notation/declarations.js";
import { compileGrammar } from "./compile/compile.js";
import type { Grammar } from "./grammar.js";
import { LateEntries } from "./late-entries.js";
import { ANY } from "./layout.js";
import type { Rule } from "./rule.js";

/**
 * The phrase-structure rules of a grammar, and the categories of its words, with no other feature. Whatever the grammar
 * accepts, this does too. Rules and entries that differed in their features alone become one.
 */
export function withoutFeatures(grammar: Grammar): Grammar {
  const { declarations, lexicon, store, logic } = grammar;
  const bare = new Declarations();
  bare.notation = declarations.notation;
  bare.conventions = declarations.conventions;
  const { categoryFeature, lexicalFeature } = declarations.parameters;
  Object.assign(bare.parameters, { categoryFeature, lexicalFeature });
  const nameOf = (category: number): string | undefined =>
    category === ANY ? undefined : store.symbols.text(category);

  /** Built from the compiled rule, in which an equation may have given an `X` its category. */
  const strip = ({ declaration, category, dots }: Rule): { mother: RuleSymbol; parts: RulePart[] } => {
    const symbol = ({ name, at }: RuleSymbol, own: number): RuleSymbol => ({
      kind: "symbol",
      name,
      category: nameOf(own),
      at,
    });
    let place = 0;
    const part = (old: RulePart): RulePart => {
      if (old.kind === "group") return { ...old, alternatives: old.alternatives.map((parts) => parts.map(part)) };
      const dot = dots[place++];
      return old.kind === "word" ? old : symbol(old, dot.category);
    };
    return { mother: symbol(declaration.mother, category), parts: declaration.parts.map(part) };
  };

  const shapes = new Set<string>();
  for (const rule of grammar.rules) {
    const sides = strip(rule);
    const { affix } = rule.declaration;
    const shape = JSON.stringify([sides, affix && [affix.name]], (key, value) =>
      key === "at" || key === "name" ? undefined : value,
    );
    if (shapes.has(shape)) continue;
    shapes.add(shape);
    bare.rules.push({ ...rule.declaration, ...sides, constraints: [], operations: [] });
  }
  // Compiled entries are used, since templates and lexical rules can change a word's category.
  for (const { word, category, declaration } of lexicon.entries()) {
    if (!declaration) continue;
    const { source, at, probability } = declaration;
    bare.entries.push({ source, at, origin: "rule", word, category: nameOf(category), body: [], probability });
  }
  bare.letters.push(...declarations.letters);
  bare.spellings.push(...declarations.spellings);
  const samples = new LateEntries(new Workspace(new Store(store), logic), grammar);
  for (const guess of declarations.guesses) {
    const { at } = guess;
    for (const { category } of samples.entriesOf(guessedEntry(guess, "word"))) {
      const text = nameOf(category);
      const value: Value = text === undefined ? { kind: "matrix", features: [], at } : { kind: "atom", text, at };
      bare.guesses.push({ ...guess, body: [{ kind: "equation", path: [categoryFeature ?? "cat"], value, at }] });
    }
  }
  const top = grammar.top as Rule;
  const start = { ...top.declaration, symbol: strip(top).parts[0] as RuleSymbol };
  return { ...compileGrammar(bare, logic.limits, new Diagnostics(), start), withFeatures: grammar };
}
