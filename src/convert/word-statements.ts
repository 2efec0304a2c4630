/** The lines of `Letters` and `Spelling` statements, and the head of a `Guess`, in the PATR notation. */
import type {
  Declarations,
  GuessDeclaration,
  LettersDeclaration,
  SpellingDeclaration,
  WrittenPattern,
} from "../notation/declarations.js";

/** A backslash is harmless before any character, so all have one that could be notation somewhere. */
const escaped = (text: string): string => text.replace(/[^\p{L}\p{M}\p{N}'-]/gu, "\\$&");

function patternText({ parts }: WrittenPattern): string {
  return parts
    .map((it) => (it.kind === "text" ? escaped(it.text) : it.kind === "star" ? "*" : `[${it.name}]`))
    .join("");
}

export function lettersLines({ name, members }: LettersDeclaration): string[] {
  return [`Letters ${name} are ${members.map(escaped).join(" ")}`];
}

export function spellingLines({ name, lines }: SpellingDeclaration): string[] {
  const written = lines.map((line) =>
    line.kind === "include" ? line.name : `${patternText(line.stem)} -> ${line.forms.map(patternText).join(" / ")}`,
  );
  return [`Spelling ${name} is`, ...written];
}

export function guessHead({ pattern }: GuessDeclaration): string {
  return `Guess ${patternText(pattern)}:`;
}

/** All of the above, which must not hold the character that starts a comment. */
export function wordStatementLines({ letters, spellings, guesses }: Declarations): string[] {
  return [...letters.flatMap(lettersLines), ...spellings.flatMap(spellingLines), ...guesses.map(guessHead)];
}
