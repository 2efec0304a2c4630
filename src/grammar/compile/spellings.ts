/** Compiles `Letters`, `Spelling` and the patterns of `Guess`. */
import type { Diagnostics, Message } from "../../messages/diagnostics.js";
import type { Source } from "../../messages/source.js";
import * as say from "../../messages/words.js";
import type {
  Declarations,
  SpellingDeclaration,
  SpellingLineDeclaration,
  WrittenPattern,
} from "../../notation/declarations.js";
import { addTo, groupedBy } from "../../support/groups.js";
import { nearSpellings } from "../../support/near-spellings.js";
import {
  type LetterClass,
  type Pattern,
  type PatternPart,
  patternOf,
  type Spelling,
  type SpellingLine,
  wholeWordOf,
} from "../spelling.js";

const NONE: readonly never[] = [];
/** No script with letter case or digits lies beyond Unicode's second plane. */
const LAST_CASED_CODE_POINT = 0x1ffff;
const BUILT_IN: ReadonlyMap<string, string> = new Map([
  ["Upper", String.raw`[\p{Lu}\p{Lt}]`],
  ["Lower", String.raw`\p{Ll}`],
  ["Digit", String.raw`\p{Nd}`],
]);

function listedClass(listed: readonly string[]): LetterClass {
  const members = [...new Set(listed)].sort((a, b) => b.length - a.length);
  const byFirstLetter = groupedBy(members, (member) => member[0]);
  return {
    membersAt: (text, at) => byFirstLetter.get(text[at])?.filter((member) => text.startsWith(member, at)) ?? NONE,
    members: () => members,
    maxLength: members[0]?.length ?? 0,
  };
}

function unicodeClass(source: string): LetterClass {
  const pattern = new RegExp(source, "uy");
  const membersAt = (text: string, at: number): readonly string[] => {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    // A match that starts earlier has stepped back into a surrogate pair.
    return found?.index === at ? [found[0]] : NONE;
  };
  let all: string[] | undefined;
  const members = (): string[] => {
    all ??= Array.from({ length: LAST_CASED_CODE_POINT }, (_, code) => membersAt(String.fromCodePoint(code), 0)).flat();
    return all;
  };
  return { membersAt, members, maxLength: 2 };
}

export class SpellingCompiler {
  /** Every declared spelling, whether or not a rule uses it. */
  readonly spellings = new Map<string, Spelling>();
  private readonly classes = new Map<string, LetterClass>();
  private readonly statements: ReadonlyMap<string, SpellingDeclaration[]>;
  private readonly compiledLines = new Map<SpellingLineDeclaration, SpellingLine | undefined>();

  constructor(
    { letters, spellings, conventions }: Declarations,
    private readonly diagnostics: Diagnostics,
  ) {
    for (const [name, statements] of groupedBy(letters, (it) => it.name))
      this.classes.set(name, listedClass(statements.flatMap(({ members }) => members)));
    this.statements = groupedBy(spellings, (it) => it.name);
    for (const name of this.statements.keys())
      this.spellings.set(name, spellingFrom(name, this.linesOf(name), conventions.appliesEverySpellingLine));
  }

  /** Reports an undefined name. */
  named(name: string, source: Source, at: number): Spelling | undefined {
    if (!this.statements.has(name))
      this.diagnostics.report(
        say.undefinedSpelling(name, nearSpellings(name, this.statements.keys())),
        source,
        at,
        name.length,
      );
    return this.spellings.get(name);
  }

  /** A pattern that is matched against a stem. `variables` gains its stars, as `*0`, `*1`, and its classes. */
  stemPattern(written: WrittenPattern, source: Source, variables = new Map<string, number>()): Pattern | undefined {
    let stars = 0;
    return this.pattern(written, source, (part) => {
      const key = part.kind === "star" ? `*${stars++}` : part.name;
      if (!variables.has(key)) variables.set(key, variables.size);
      return variables.get(key) as number;
    });
  }

  /** A spelling that is named twice adds nothing the second time, since only the first line that fits applies. */
  private linesOf(name: string): SpellingLine[] {
    const lines: SpellingLine[] = [];
    const visited = new Set<string>();
    const visit = (current: string): void => {
      visited.add(current);
      for (const { source, lines: written } of this.statements.get(current) ?? NONE) {
        for (const line of written) {
          if (line.kind === "change") {
            if (!this.compiledLines.has(line)) this.compiledLines.set(line, this.line(line));
            const compiled = this.compiledLines.get(line);
            if (compiled) lines.push(compiled);
          } else if (line.name === name) {
            this.diagnostics.report(say.spellingIncludesItself(name), source, line.at, name.length);
          } else if (!visited.has(line.name)) {
            if (current === name) this.named(line.name, source, line.at);
            visit(line.name);
          }
        }
      }
    };
    visit(name);
    return lines;
  }

  private line(declaration: SpellingLineDeclaration): SpellingLine | undefined {
    const { source } = declaration;
    const variables = new Map<string, number>();
    const stem = this.stemPattern(declaration.stem, source, variables);
    const starsIn = ({ parts }: WrittenPattern): number => parts.filter(({ kind }) => kind === "star").length;
    const stars = starsIn(declaration.stem);
    const forms = declaration.forms.map((form) => {
      if (stars === 1 ? starsIn(form) === 0 : starsIn(form) !== stars) {
        this.diagnostics.report(say.unpairedStars(stars, starsIn(form)), source, form.at, form.length);
        return undefined;
      }
      let nth = 0;
      return this.pattern(form, source, (part) =>
        part.kind === "star"
          ? (variables.get(`*${nth++ % stars}`) as number)
          : (variables.get(part.name) ?? say.unboundClass(part.name)),
      );
    });
    return stem && forms.every((form) => form !== undefined) ? { stem, forms, declaration } : undefined;
  }

  private pattern(
    { parts }: WrittenPattern,
    source: Source,
    variableOf: (part: Exclude<WrittenPattern["parts"][number], { kind: "text" }>) => number | Message,
  ): Pattern | undefined {
    const compiled = parts.map((part): PatternPart | undefined => {
      if (part.kind === "text") return part;
      const variable = variableOf(part);
      if (part.kind === "star") return { kind: "star", variable: variable as number };
      const letters = this.classOf(part.name);
      if (letters && typeof variable === "number") return { kind: "class", variable, letters };
      const near = nearSpellings(part.name, [...this.classes.keys(), ...BUILT_IN.keys()]);
      const fault = letters ? (variable as Message) : say.undefinedClass(part.name, near);
      this.diagnostics.report(fault, source, part.at, part.name.length + 2);
      return undefined;
    });
    return compiled.every((part) => part !== undefined) ? patternOf(compiled) : undefined;
  }

  /** `C_1` is a member of `C`, unless there is a class of that very name. */
  private classOf(written: string): LetterClass | undefined {
    const name = this.classes.has(written) ? written : written.replace(/(?<=.)_[^_]*$/, "");
    const builtIn = BUILT_IN.get(name);
    if (builtIn && !this.classes.has(name)) this.classes.set(name, unicodeClass(builtIn));
    return this.classes.get(name);
  }
}

function spellingFrom(name: string, lines: readonly SpellingLine[], appliesEveryLine: boolean): Spelling {
  const lineOfStem = new Map<string, SpellingLine>();
  const stemsOfForm = new Map<string, string[]>();
  const patternLines: SpellingLine[] = [];
  for (const line of lines) {
    const stem = wholeWordOf(line.stem);
    if (stem === undefined) patternLines.push(line);
    else if (appliesEveryLine || !lineOfStem.has(stem)) {
      const earlier = lineOfStem.get(stem);
      lineOfStem.set(stem, earlier ? { ...earlier, forms: [...earlier.forms, ...line.forms] } : line);
      for (const form of line.forms) addTo(stemsOfForm, wholeWordOf(form) as string, stem);
    }
  }
  const startsWithAccent = (part: PatternPart): boolean =>
    part.kind === "text" && part.text >= "\u0300" && /^\p{M}/u.test(part.text);
  const addsAccents = patternLines.some(({ forms }) => forms.some(({ parts }) => parts.some(startsWithAccent)));
  return { name, lines, lineOfStem, stemsOfForm, patternLines, appliesEveryLine, addsAccents };
}
