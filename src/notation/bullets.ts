/** The marks of a list, which come along when rules and equations are pasted from slides. */
import { blanks } from "./patr/comments.js";
import { hasStatement } from "./patr/keywords.js";

/** For a character class. Word and PowerPoint copy the bullets of their symbol fonts as private-use characters. */
export const BULLETS = "•◦‣⁃∙·▪▫■□●○◆◇❖❑►▶▸➢➤➔✓✔–—\uf020-\uf0ff";
/** These can be symbols too. They are marks only in the textbook notation, where a rule ends with its line. */
const PLAIN_MARK = String.raw`[-*+o§Ø]|\(?(?:\d{1,3}[a-z]?|[a-z])[.)]`;

const EQUATION = String.raw`(?:<[^<>\n]*>|\([^()\n]*\))[ \t]*<?=`;
const RULE = String.raw`[^\s<>=|-][^\s<>=]{0,200}[ \t]*(?:-{1,9}>|→)`;
const STATEMENT = String.raw`(?:Rule|Let|Word|Define)[ \t]`;
const MARK = new RegExp(
  String.raw`^[ \t]*(?:[${BULLETS}]|(${PLAIN_MARK})[ \t])(?=[ \t]*(?:${EQUATION}|${RULE}|${STATEMENT}))`,
  "gm",
);

/** The text with spaces for the marks that start an equation, rule or statement, so that offsets hold. */
export function withoutBullets(text: string): string {
  let isPatr: boolean | undefined;
  return text.replace(MARK, (found, plainMark, at) => {
    // After an `=` at the end of the line before, the mark is that equation's value.
    if (/=\s*$/.test(text.slice(Math.max(0, at - 80), at))) return found;
    if (plainMark !== undefined) isPatr ??= hasStatement(text);
    return plainMark !== undefined && isPatr ? found : blanks(found);
  });
}
