import { ARROW, NAME_CHARACTER, type Scanner } from "./scanner.js";
import type { Keyword, Token } from "./token.js";
import { DOUBLE_QUOTED } from "./typography.js";

/** These are keywords only at the start of a line, and only with a well-formed head. */
const WORD_OPENINGS = ["Letters", "Spelling", "Guess"] as const;

/** Only a `Keyword` starts a statement that the parser sees whole. */
export type Opening = Keyword | (typeof WORD_OPENINGS)[number] | "End" | "Comment";

const NAME = `${NAME_CHARACTER}+`;
const GUESS_PATTERN = String.raw`(?:\\.|[^\s:\\<>(){}=])+`;

/** A rule's name may run over lines, but only if a rule follows it. Otherwise its brace was likely left unclosed. */
export const LONG_RULE_NAME = String.raw`\{[^{}]*\}(?=\s*${NAME}\s*(?:${ARROW}|=))`;
export const RULE_NAME = new RegExp(String.raw`\{(?:[^}\n]*|[^{}<>=→]*)\}|${LONG_RULE_NAME}`, "y");

/** What follows each keyword in a well-formed statement, and hardly ever follows a name that is spelled like it. */
const HEADS: Record<Opening, string> = {
  Rule: String.raw`\s*\{|\s+${NAME}\s*(?:${ARROW}|=)`,
  Let: String.raw`\s+${NAME}\s+be\b`,
  Define: String.raw`\s+${NAME}\s+as\b`,
  Constraint: String.raw`\s+${NAME}\s+is\b`,
  Parameter: String.raw`[\s:]+${NAME}\s+(?:${NAME}\s+)?is\b`,
  Type: String.raw`[ \t]+${NAME}(?:\s+(?:is|has)\b|\.[ \t]*$)`,
  Word: String.raw`\s+(?:${NAME}|(?!"")${DOUBLE_QUOTED})\s*:`,
  Lexicon: String.raw`[ \t]+${NAME}\.[ \t]*$`,
  Letters: String.raw`[ \t]+${NAME}[ \t]+(?:are|is)\b`,
  Spelling: String.raw`[ \t]+${NAME}[ \t]+is\b`,
  Guess: String.raw`[ \t]+${GUESS_PATTERN}[ \t]*:`,
  End: String.raw`\.?[ \t]*$`,
  Comment: "(?!)",
};

const OPENINGS = new Map<string, Opening>([["\\co", "Comment"]]);
for (const opening of Object.keys(HEADS) as Opening[]) {
  OPENINGS.set(opening.toLowerCase(), opening).set(`\\${opening.toLowerCase()}`, opening);
}

const headPatterns = new Map<Opening, RegExp>();

/** The word of a `Word` statement, which may hold spaces or be quoted, and its colon. */
export const WORD_HEAD = new RegExp(String.raw`\s+((?!"")${DOUBLE_QUOTED}|${NAME}(?:[ \t]+${NAME}){0,20})\s*:`, "y");
export const GUESS_HEAD = new RegExp(String.raw`[ \t]+(${GUESS_PATTERN})[ \t]*:`, "y");
export const BARE_RULE_HEAD = new RegExp(String.raw`${NAME}?[ \t]*${ARROW}`, "y");

/** The keyword that a token is spelled like, if any. `Word` needs its `name:`, and `Type` the start of a line. */
export function openingSpelled(token: Token, scanner: Scanner): Opening | undefined {
  const opening = token.type === "name" ? OPENINGS.get(token.text.toLowerCase()) : undefined;
  if (opening === "Type" && scanner.indentAt(token.at) < 0) return undefined;
  if (opening === "Letters" || opening === "Spelling" || opening === "Guess")
    return scanner.indentAt(token.at) >= 0 && hasHead(opening, token, scanner) ? opening : undefined;
  if (opening !== "Word" || hasHead(opening, token, scanner)) return opening;
  return scanner.indentAt(token.at) >= 0 && scanner.look(WORD_HEAD, token.at + token.text.length) ? opening : undefined;
}

/** Whether the text after a keyword confirms that a statement starts there. */
export function hasHead(opening: Opening, token: Token, scanner: Scanner): boolean {
  let pattern = headPatterns.get(opening);
  if (!pattern) {
    pattern = new RegExp(HEADS[opening], "imy");
    headPatterns.set(opening, pattern);
  }
  return scanner.look(pattern, token.at + token.text.length) !== null;
}

const STATEMENT_LINE = lineStartingWith(["Rule", "Let", "Define", "Constraint", "Parameter", "Type", "Word"]);
const WORD_STATEMENT_LINE = lineStartingWith(WORD_OPENINGS);

/** One search that is quicker than all those for statements together. Where it fails, so do they. */
export function hasKeywordLine(text: string): boolean {
  const keywords = Object.keys(HEADS).filter((opening) => opening !== "End");
  return new RegExp(String.raw`^(?:[ \t]*(?:\\co|\\?(?:${keywords.join("|")}))\b|\|)`, "im").test(text);
}

function lineStartingWith(openings: readonly Opening[]): RegExp {
  const heads = openings.map((opening) => `${opening}(?:${HEADS[opening]})`).join("|");
  return new RegExp(String.raw`^[ \t]*\\?(?:${heads})`, "im");
}

/** Whether a line of the text starts with a well-formed statement of PC-PATR's, or a `Type`. */
export function hasStatement(text: string): boolean {
  return STATEMENT_LINE.test(text);
}

/** The same for `Letters`, `Spelling` and `Guess`, which the textbook notation has too. */
export function hasWordStatement(text: string): boolean {
  return WORD_STATEMENT_LINE.test(text);
}

/** Whether a line of the text is a rule without a keyword. */
export function hasBareRule(text: string): boolean {
  return new RegExp(String.raw`^[ \t]*[^\s;#|\\/%][^\s[]*?(?:\[.*?|[ \t]*)${ARROW}`, "m").test(text);
}
