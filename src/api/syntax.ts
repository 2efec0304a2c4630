/** What an editor needs to colour a grammar's text. It brings in no part of the parser. */
export type { Notation } from "../notation/declarations.js";
export { commentCharacterOf, DEFAULT_COMMENT_CHARACTER } from "../notation/patr/comments.js";
export { ARROW } from "../notation/patr/scanner.js";
