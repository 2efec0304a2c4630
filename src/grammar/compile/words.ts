/** Gives affix rules their spellings, and compiles the `Guess` statements. */
import { guessWithoutCategory } from "../../messages/words.js";
import { guessedEntry } from "../../notation/declarations.js";
import type { Grammar } from "../grammar.js";
import { ANY } from "../layout.js";
import type { Lexicon } from "../lexicon.js";
import type { Rule } from "../rule.js";
import type { Describer } from "./describer.js";
import { lacksCategory, readingsOfEntry } from "./entries.js";
import { SpellingCompiler } from "./spellings.js";

export function compileWords(
  describer: Describer,
  rules: readonly Rule[],
  lexicon: Lexicon,
): Pick<Grammar, "affixRules" | "spellings" | "guesses"> {
  const { declarations, diagnostics } = describer;
  const compiler = new SpellingCompiler(declarations, diagnostics);
  const affixRules = rules.filter(({ declaration }) => declaration.affix);
  for (const rule of affixRules) {
    const { affix, source } = rule.declaration;
    rule.affix = { spelling: affix?.name === undefined ? undefined : compiler.named(affix.name, source, affix.at) };
  }
  const guesses = declarations.guesses.flatMap((declaration) => {
    const { source, pattern: written } = declaration;
    // An entry for the pattern's own text shows the faults of the body, and the categories that it gives.
    const sample = guessedEntry(declaration, source.text.slice(written.at, written.at + written.length));
    for (const entry of readingsOfEntry(describer, sample)) {
      if (entry.category === ANY && lacksCategory(describer, entry))
        describer.report(guessWithoutCategory(), declaration);
      lexicon.categories.add(entry.category);
    }
    const pattern = compiler.stemPattern(written, source);
    return pattern ? { pattern, declaration } : [];
  });
  return { affixRules, spellings: compiler.spellings, guesses };
}
