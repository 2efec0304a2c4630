/** A large lexicon repeats the same few feature fields. A repeat is read only if its own offsets are needed. */
import type { Source } from "../../messages/source.js";
import type { Constraint, EntryDeclaration } from "../declarations.js";
import type { FileContext } from "./context.js";
import { parseBody } from "./parser.js";
import type { Field } from "./records.js";
import { Scanner } from "./scanner.js";

const MAX_REMEMBERED = 10_000;

/** A field that was read without a fault. */
interface SoundField {
  readonly body: readonly Constraint[];
  /** Reads the same text at another offset. */
  bodyAt(start: number): readonly Constraint[];
}

export class FeatureFields {
  private readonly byText = new Map<string, SoundField>();
  private repeats = 0;

  constructor(
    private readonly text: string,
    private readonly context: FileContext,
  ) {}

  earlierLike({ start, end }: Field): SoundField | undefined {
    // Where fields seldom repeat, looking them up costs more than it saves.
    if (this.byText.size === MAX_REMEMBERED && this.repeats < MAX_REMEMBERED) return undefined;
    const found = this.byText.get(this.context.asWritten(start, end));
    if (found) this.repeats++;
    return found;
  }

  /** Undefined after reporting a fault. */
  read({ start, end }: Field): readonly Constraint[] | undefined {
    const { diagnostics } = this.context;
    const faults = diagnostics.all.length;
    const body = this.parse(start, end);
    if (body && this.context.shortcuts && diagnostics.all.length === faults && this.byText.size < MAX_REMEMBERED) {
      const bodyAt = (other: number): readonly Constraint[] => this.parse(other, other + end - start) ?? body;
      this.byText.set(this.context.asWritten(start, end), { body, bodyAt });
    }
    return body;
  }

  private parse(start: number, end: number): readonly Constraint[] | undefined {
    return parseBody("field", new Scanner(this.text, start, end), this.context);
  }
}

/** An entry whose feature field repeats an earlier one. */
export class RepeatingEntry implements EntryDeclaration {
  readonly source: Source;
  readonly at: number;
  readonly origin = "lexicon";
  readonly word: string;
  readonly category: string | undefined;
  readonly gloss: string | undefined;
  readonly rootGloss: string | undefined;
  readonly #earlier: SoundField;
  /** Until it is read, the offset of its field. */
  #body: readonly Constraint[] | number;

  constructor(entry: EntryDeclaration, earlier: SoundField, start: number) {
    this.source = entry.source;
    this.at = entry.at;
    this.word = entry.word;
    this.category = entry.category;
    this.gloss = entry.gloss;
    this.rootGloss = entry.rootGloss;
    this.#earlier = earlier;
    this.#body = start;
  }

  get sameBody(): readonly Constraint[] {
    return this.#earlier.body;
  }

  get body(): readonly Constraint[] {
    if (typeof this.#body === "number") this.#body = this.#earlier.bodyAt(this.#body);
    return this.#body;
  }
}
