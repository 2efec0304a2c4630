import type { Extension } from "@codemirror/state";
import { Decoration, MatchDecorator, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { ARROW, commentCharacterOf, DEFAULT_COMMENT_CHARACTER, type Notation } from "../../api/syntax.js";

const KEYWORD = String.raw`^\s*(?:\\\w+|(?:Rule|Let|Parameter|Define|Constraint|Type|Word|Lexicon|End)\b)`;
/** These words may also be symbols or entries, so they are keywords only at the start of statements of these shapes. */
const WORD_KEYWORD = String.raw`^\s*(?:Include(?=\s+")|Letters(?=\s+\S+\s+are\b)|Spelling(?=\s+\S+\s+is\b)|Guess(?=\s+\S+\s*:))`;
const TDL_KEYWORD = String.raw`:(?:begin|end|include|type|instance|status)\b|%(?:prefix|suffix|\(letter-set|\(wild-card)`;
const TDL_TAG = String.raw`#[^\s,.&|<>!\[\]]+`;
const TDL_STRING = String.raw`""".*?"""|"(?:[^"\\]|\\.)*"`;
const PATH = "<[^<>=]+>";
const QUOTED = String.raw`(?<!\w)(?:"[^"]*"|'[^']*')`;

/** Colours each line by regular expressions. This is approximate, and has no effect on how a file is read. */
export function highlighting(notation: Notation, text: string, commentChar: string | undefined): Extension {
  const own = commentChar ?? commentCharacterOf(text) ?? DEFAULT_COMMENT_CHARACTER;
  const classes = {
    patr: { comment: `\\u{${own.codePointAt(0)?.toString(16)}}.*`, keyword: `${KEYWORD}|${WORD_KEYWORD}`, path: PATH },
    textbook: { comment: String.raw`(?:#|//|;(?!\s*[<(])).*`, keyword: WORD_KEYWORD, path: PATH, word: QUOTED },
    nltk: { comment: "#.*", keyword: String.raw`^%\s*start`, path: String.raw`\?\w+`, word: QUOTED },
    tdl: { comment: String.raw`;.*|#\|.*?\|#`, keyword: TDL_KEYWORD, path: TDL_TAG, word: TDL_STRING },
  }[notation];
  const patterns = Object.entries({ ...classes, arrow: notation === "tdl" ? ":[=+]|&" : ARROW });
  const marks = patterns.map(([name]) => Decoration.mark({ class: `syntax-${name}` }));
  const decorator = new MatchDecorator({
    regexp: new RegExp(patterns.map(([name, pattern]) => `(?<${name}>${pattern})`).join("|"), "giu"),
    decoration: ({ groups }) => marks[patterns.findIndex(([name]) => groups?.[name] !== undefined)],
  });
  return ViewPlugin.define(
    (view) => ({
      decorations: decorator.createDeco(view),
      update(update: ViewUpdate): void {
        this.decorations = decorator.updateDeco(update, this.decorations);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  );
}
