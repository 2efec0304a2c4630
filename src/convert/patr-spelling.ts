/** Names and words as the PATR notation can spell them. */
import type { Grammar } from "../grammar/grammar.js";
import { NAME_CHARACTER } from "../notation/patr/scanner.js";
import { wordOf } from "../notation/patr/token.js";
import { DOUBLE_QUOTES, SINGLE_QUOTES, withPlainNotation, withPlainSign } from "../notation/patr/typography.js";
import { Renaming } from "./renaming.js";
import { wordStatementLines } from "./word-statements.js";

const KEYWORD = /^\\?(?:rule|let|define|constraint|parameter|lexicon|end|comment)$|^\\co$/i;

const QUOTE_FIRST = new RegExp(`^[${SINGLE_QUOTES}${DOUBLE_QUOTES}]`);
const NOT_IN_CATEGORY = new RegExp(String.raw`${QUOTE_FIRST.source}|^\\|[_/|]`, "g");

export class PatrSpelling {
  /** The character that starts a comment: one that no word holds, if there is one. */
  readonly comment: string;
  private readonly names: Renaming;
  private readonly labels: Renaming;
  private readonly letter = new RegExp(String.raw`(?!\p{Cc})${NAME_CHARACTER}`, "u");
  private readonly spellings = new Map<string, string>();

  constructor({ store: { symbols }, lexicon, declarations }: Grammar) {
    const words = [...lexicon.words(), ...wordStatementLines(declarations)].join("");
    this.comment = words.includes(";") && !words.includes("|") ? "|" : ";";
    const { templates, lexicalRules, namedTests, types } = declarations;
    const declared = new Set([...templates, ...lexicalRules, ...namedTests, ...types].map(({ name }) => name));
    this.names = new Renaming((name) => declared.has(name) || symbols.knownAtom(name) !== undefined);
    this.labels = new Renaming((name) => symbols.knownLabel(name) !== undefined);
  }

  /** A category is an atom too, so every category must be spelt before any other name. */
  category(name: string): string {
    const spelling = this.nearest(name).replace(NOT_IN_CATEGORY, "-");
    return this.names.spell(name, spelling === "X" || KEYWORD.test(spelling) ? `${spelling}'` : spelling);
  }

  /** The spelling of an atom, template, type, lexical rule or test. */
  name(name: string): string {
    return this.names.spell(name, this.nearest(name));
  }

  label(name: string): string {
    return this.labels.spell(name, this.nearest(name));
  }

  /** The word as the head of a Word statement, or quoted for a right side. Undefined if it cannot be spelt. */
  word(word: string, isQuoted: boolean): string | undefined {
    if (word.includes(this.comment)) return undefined;
    const isName = [...withPlainNotation(word)].every((character) => this.letter.test(character));
    if (!isQuoted && isName && wordOf(word) === word && !QUOTE_FIRST.test(word) && word[0] !== "｜") return word;
    if (!word.includes('"')) return `"${word}"`;
    return isName && !(isQuoted && word.includes("'")) ? `'${word}'` : undefined;
  }

  notes(): string[] {
    return [...this.names.notes("name"), ...this.labels.notes("feature")];
  }

  private nearest(name: string): string {
    let spelling = this.spellings.get(name);
    if (spelling === undefined) {
      const letters = [...withPlainSign(withPlainNotation(name))].map((it) =>
        it !== this.comment && this.letter.test(it) ? it : "-",
      );
      spelling = letters.join("").replace(/^[~&/|｜.]|^!(?=.)|^[$^](?=\d)|[.,/]$/g, "-") || "empty";
      // A name of hyphens alone would be read as the minus sign.
      if (spelling !== name && /^-+$/.test(spelling)) spelling = "mark";
      this.spellings.set(name, spelling);
    }
    return spelling;
  }
}
