/** Runs spellings forwards, from a stem to its forms, and backwards, from a form to its stems. */
import type { Rule } from "../grammar/rule.js";
import type { Pattern, Spelling, SpellingLine } from "../grammar/spelling.js";
import { LimitReached, type Limits } from "../support/limits.js";

/** What each variable of a line stands for. */
type Bindings = (string | undefined)[];

const NONE: readonly never[] = [];
/** One word may take this many steps for each state that a chart may hold. A step is a try, or a letter copied. */
const STEPS_PER_STATE = 10;

export class Speller {
  private stepsLeft = 0;

  constructor(private readonly limits: Limits) {
    this.startWord();
  }

  /** A pattern with many stars can match in very many ways, so each word has a budget. This renews it. */
  startWord(): void {
    this.stepsLeft = this.limits.maxStates * STEPS_PER_STATE;
  }

  spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw new LimitReached("maxStates");
  }

  fits(pattern: Pattern, text: string): boolean {
    return this.match(pattern, text, [], () => true);
  }

  /** The first line that applies to a stem, and what it makes of it. */
  apply(spelling: Spelling, stem: string): { line: SpellingLine; forms: string[] } | undefined {
    const bindings: Bindings = [];
    const line =
      spelling.lineOfStem.get(stem) ??
      spelling.patternLines.find((candidate) => this.match(candidate.stem, stem, bindings, () => true));
    if (!line) return undefined;
    const forms = line.forms.map((form) => this.fill(form, bindings));
    return { line, forms: [...new Set(forms)].filter((form) => form !== "") };
  }

  formsOf(spelling: Spelling, stem: string): readonly string[] {
    if (!spelling.appliesEveryLine || spelling.lineOfStem.has(stem)) return this.apply(spelling, stem)?.forms ?? NONE;
    const forms = new Set<string>();
    for (const line of spelling.patternLines) {
      const bindings: Bindings = [];
      if (this.match(line.stem, stem, bindings, () => true))
        for (const form of line.forms) forms.add(this.fill(form, bindings));
    }
    forms.delete("");
    return [...forms];
  }

  /** What an affix rule makes of a stem. Each call has a budget of its own. */
  formsBy({ affix }: Rule, stem: string): readonly string[] {
    this.startWord();
    return affix?.spelling ? this.formsOf(affix.spelling, stem) : [stem];
  }

  /** Exactly the stems of which `formsOf` gives the form. */
  stemsOf(spelling: Spelling, form: string): readonly string[] {
    const candidates = this.possibleStemsOf(spelling, form);
    return candidates.length === 0 ? NONE : candidates.filter((stem) => this.formsOf(spelling, stem).includes(form));
  }

  /** The stems from which some line would make the form, even where an earlier line applies instead. */
  possibleStemsOf(spelling: Spelling, form: string): readonly string[] {
    const stems = [...(spelling.stemsOfForm.get(form) ?? NONE)];
    const bindings: Bindings = [];
    for (const text of spelling.addsAccents ? withLooseAccents(form) : [form]) {
      for (const line of spelling.patternLines) {
        for (const pattern of line.forms)
          this.match(pattern, text, bindings, () => this.addStems(line, bindings, stems));
      }
    }
    return stems.length < 2 ? stems : [...new Set(stems)];
  }

  /** A class that the form left out may have been any of its members. Returns false, to go on matching. */
  private addStems(line: SpellingLine, bindings: Bindings, stems: string[]): false {
    const open = line.stem.parts.find((part) => part.kind === "class" && bindings[part.variable] === undefined);
    if (open?.kind === "class") {
      for (const member of open.letters.members()) {
        bindings[open.variable] = member;
        this.addStems(line, bindings, stems);
      }
      bindings[open.variable] = undefined;
    } else {
      const stem = this.fill(line.stem, bindings);
      if (stem !== "") stems.push(stem);
    }
    return false;
  }

  private fill({ parts }: Pattern, bindings: Bindings): string {
    let text = "";
    for (const part of parts) text += part.kind === "text" ? part.text : bindings[part.variable];
    this.spend(text.length + parts.length);
    return text.normalize("NFC");
  }

  /**
   * Calls `found` for each way of matching the whole text, until it returns true; then the bindings stay. In the first
   * way, each star and class has taken as much as it can, from the left.
   */
  private match(pattern: Pattern, text: string, bindings: Bindings, found: () => boolean): boolean {
    const last = pattern.parts[pattern.parts.length - 1];
    if (last.kind === "text" && !text.endsWith(last.text)) return false;
    return this.matchFrom(pattern, 0, text, 0, bindings, found);
  }

  private matchFrom(
    pattern: Pattern,
    index: number,
    text: string,
    at: number,
    bindings: Bindings,
    found: () => boolean,
  ): boolean {
    if (index === pattern.parts.length) return at === text.length && found();
    const part = pattern.parts[index];
    const known = part.kind === "text" ? part.text : bindings[part.variable];
    this.spend(1 + ((known?.length ?? 0) >> 4));
    if (known !== undefined || part.kind === "text") {
      const fixed = known as string;
      return text.startsWith(fixed, at) && this.matchFrom(pattern, index + 1, text, at + fixed.length, bindings, found);
    }
    if (part.kind === "class") {
      for (const member of part.letters.membersAt(text, at)) {
        bindings[part.variable] = member;
        if (this.matchFrom(pattern, index + 1, text, at + member.length, bindings, found)) return true;
      }
    } else {
      const earliest = Math.max(at, text.length - pattern.maxLengthFrom[index + 1]);
      for (let end = text.length; end >= earliest; end--) {
        if (isInsideCharacter(text, end)) continue;
        bindings[part.variable] = text.slice(at, end);
        if (this.matchFrom(pattern, index + 1, text, end, bindings, found)) return true;
      }
    }
    bindings[part.variable] = undefined;
    return false;
  }
}

export function isInsideCharacter(text: string, at: number): boolean {
  return (text.charCodeAt(at) & 0xfc00) === 0xdc00;
}

/** The form as it is, with all its accents loose, and with each single accent loose after the rest of its letter. */
function withLooseAccents(form: string): Set<string> {
  const variants = new Set([form, form.normalize("NFD")]);
  for (const { 0: letter, index } of form.length > 200 ? [] : form.matchAll(/./gsu)) {
    const pieces = [...letter.normalize("NFD")];
    for (let loose = 1; loose < pieces.length; loose++) {
      const rest = pieces.toSpliced(loose, 1).join("").normalize("NFC");
      variants.add(form.slice(0, index) + rest + pieces[loose] + form.slice(index + letter.length));
    }
  }
  return variants;
}
