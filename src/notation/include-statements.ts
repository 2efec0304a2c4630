/** `Include "file"` in PATR, the textbook notation and lexicons. The file is read in the place of the statement, once. */
import { badInclude } from "../messages/files.js";
import type { Source } from "../messages/source.js";
import { withoutBullets } from "./bullets.js";
import { type FileReference, nameBeside, normalPath } from "./files.js";
import { NLTK_FILE } from "./nltk/notation.js";
import { blanks } from "./patr/comments.js";
import { DOUBLE_QUOTED, withPlainNotation } from "./patr/typography.js";
import type { PlainFile, ReadContext } from "./reader.js";

const STATEMENT = String.raw`^([ \t]*include[ \t]+)(${DOUBLE_QUOTED})[ \t]*\.?[ \t]*(?:(?:[;|#]|//).*)?$`;
/** A line that was surely meant as an `Include`. Unreported, it would become a part of the statement before it. */
const ATTEMPT = String.raw`^include[ \t]+(?:["“„].*|\S+\.[a-z]+\S?[ \t]*)$`;

export interface IncludingFile extends PlainFile {
  readonly isLexicon: boolean;
  readonly hasIncludes: boolean;
}

/** What lies between two `Include` statements. */
export interface Stretch {
  /** Its text has blanks for the statements. */
  readonly file: IncludingFile;
  /** The stretch, at the offsets that it has in the file. */
  readonly text: string;
}

interface Statement extends FileReference {
  readonly start: number;
  readonly end: number;
}

/** The stretches of the given files and of all that they include, in reading order. */
export function stretchesOf(
  grammars: readonly Source[],
  lexicons: readonly Source[],
  looksLikeLexicon: (text: string) => boolean,
  context: ReadContext,
): Stretch[] {
  const { files } = context;
  const statements = new Map<Source, Statement[]>();
  for (const source of [...grammars, ...lexicons])
    statements.set(source, statementsIn(source, lexicons.includes(source), context));
  const named = new Set([...statements.values()].flat().map(({ source, path }) => nameBeside(source, path)));
  const stretches: Stretch[] = [];
  const done = new Set<Source>();

  const read = (source: Source, isLexicon: boolean): void => {
    if (done.has(source)) return;
    done.add(source);
    const own = statements.get(source) ?? statementsIn(source, isLexicon, context);
    let text = withPlainNotation(source.text);
    if (!isLexicon && !NLTK_FILE.test(source.name)) text = withoutBullets(text);
    for (const { start, end } of own) text = text.slice(0, start) + blanks(text.slice(start, end)) + text.slice(end);
    const file = { source, text, isLexicon, hasIncludes: own.length > 0 };
    let from = 0;
    const addUpTo = (end: number): void => {
      const stretch = text.slice(from, end);
      if (from === 0 || /\S/.test(stretch)) stretches.push({ file, text: stretch.padStart(end) });
    };
    for (const statement of own) {
      addUpTo(statement.start);
      if (statement.path)
        files.include(statement, (it) => read(it, isLexicon || /\.lex$/i.test(it.name) || looksLikeLexicon(it.text)));
      from = statement.end;
    }
    addUpTo(text.length);
  };

  // A given file that another includes is read where it is included. It may have been given by another path.
  const isCopy = (source: Source): boolean =>
    [...files.included].some((other) => other.text === source.text && baseName(other) === baseName(source));
  for (const given of [grammars, lexicons]) {
    const isNamed = ({ name }: Source): boolean => named.has(normalPath(name));
    for (const source of [...given.filter((it) => !isNamed(it)), ...given.filter(isNamed)])
      if (!isCopy(source) && files.isReadable(source)) files.within(source, () => read(source, given === lexicons));
  }
  return stretches;
}

const baseName = ({ name }: Source): string => name.replace(/^.*[\\/]/, "");

/** A statement that cannot be read is reported, and has an empty path. */
function statementsIn(source: Source, isLexicon: boolean, { diagnostics }: ReadContext): Statement[] {
  const { name, text } = source;
  if (NLTK_FILE.test(name) || !(isLexicon ? text.includes("Include") : /include[ \t](?<=^[ \t]*include.)/im.test(text)))
    return [];
  // PATR reads nothing after `End`.
  const limit = isLexicon ? -1 : text.search(/^[ \t]*end\.?[ \t]*$/im);
  const found = text.slice(0, limit < 0 ? undefined : limit).matchAll(new RegExp(`${STATEMENT}|${ATTEMPT}`, "gim"));
  return [...found].flatMap(({ 0: line, 1: head = "", 2: quoted = "", index: start }) => {
    const path = quoted.slice(1, -1);
    // A lexicon's fields may hold prose, which can wrap anywhere.
    if (isLexicon && !(line.startsWith("Include") && /\.\w+$/.test(path))) return [];
    if (!path) diagnostics.report(badInclude(), source, start, line.length);
    return { source, path, at: start + head.length, length: quoted.length, start, end: start + line.length };
  });
}
