/** NLTK's `.cfg`, `.pcfg` and `.fcfg` grammars. */

import { NLTK_CATEGORY, plainSymbol } from "../declarations.js";
import type { NotationReader } from "../reader.js";
import { someLine } from "../textbook/notation.js";
import { readNltk, readNltkCategory } from "./reader.js";

export const NLTK_FILE = /\.[fp]?cfg$/i;

export const nltk: NotationReader = {
  conventions: {
    featureSyntax: "brackets",
    labels: { category: NLTK_CATEGORY, lexical: "*lex*", gloss: "*gloss*", rootGloss: "*rootgloss*" },
    hidesCategoryLabel: true,
    suppliesLexicalFeatures: false,
    emptyMatrixIsComplex: true,
    mergesEqualResults: true,
    wordsNeedQuotes: true,
    readsUndefinedSymbolsAsWords: false,
    ignoresCase: false,
    appliesEverySpellingLine: false,
    wordsAreIn: "rules",
    startDirective: "%start",
  },
  recognizes: (name, text) =>
    NLTK_FILE.test(name) || someLine(text, /[[%]/g, (line) => /\[|^\s*%\s*start\b/.test(line)),
  read: ({ source }, context) => readNltk(source, context),
  readStart(source, context) {
    const { text } = source;
    const { rules, entries } = context.declarations;
    const hasFeatures = rules.some(({ mother }) => mother.features) || entries.some(({ body }) => body.length > 0);
    const isPlainName = !text.includes("[") && !(hasFeatures && /[/?]/.test(text));
    return isPlainName ? plainSymbol(text, 0) : readNltkCategory(source, context);
  },
};
