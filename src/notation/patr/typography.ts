/** A typographic character is notation in some places, and in others part of a name or word, which keeps it. */
import { mayHaveLookalikes, plainForm } from "../plain-form.js";

/** For use inside the character classes of regular expressions. */
export const SINGLE_QUOTES = "'‘’‚‛′";
export const DOUBLE_QUOTES = '"“”„‟';

/** A word in double quotes. Between plain quotes, typographic ones are part of the word. */
export const DOUBLE_QUOTED = String.raw`(?:"[^"\n]*"|[${DOUBLE_QUOTES}][^${DOUBLE_QUOTES}\n]*[${DOUBLE_QUOTES}])`;

const LETTER = String.raw`[\w\u00c0-\u1fff]`;
const BRACKETED = String.raw`[⟨\u3008][^\s⟨⟩\u3008\u3009]+[⟩\u3009]`;
/** Glosses mark an infix with angle brackets, as in `s⟨um⟩ulat`. Unlike a path, an infix is next to a letter. */
const INFIX = String.raw`(?<=${LETTER})${BRACKETED}(?!\s*[<⟨]?=)|${BRACKETED}(?=${LETTER})`;
const ARROW_SHAFT = String.raw`[\u2010\u2011\u2212]{1,2}(?=[>⟩])`;
const BRACKET_OR_SPACE = String.raw`[⟨⟩\u3008\u3009\u00a0\u2002-\u200b\u202f\u205f\u3000\ufeff]`;
const NOTATION = new RegExp(`(${INFIX})|${ARROW_SHAFT}|${BRACKET_OR_SPACE}`, "g");

/**
 * The text with plain forms for the brackets of paths, for arrows and for spaces. Offsets hold, so a quoted word or a
 * lexicon's field can still be taken from the source.
 */
export function withPlainNotation(text: string): string {
  if (!mayHaveLookalikes(text)) return text;
  return text.replace(NOTATION, (found, infix) => infix ?? plainForm(found));
}

/** A minus sign that is a whole value is the sign `-`, the opposite of `+`. */
export function withPlainSign(value: string): string {
  return value.replace(/^(!?)[\u2010\u2011\u2212]$/, "$1-");
}

/** Without white space at its ends, and with single spaces. A no-break space inside it stays. */
export function withSingleSpaces(text: string): string {
  const trimmed = text.trim();
  if (!/[\s\u200b]/.test(trimmed)) return trimmed;
  return text
    .replace(/^\u200b+/, "")
    .trim()
    .replace(/[ \t\n\v\f]+/g, " ");
}
