import type { Diagnostics, Message } from "../../messages/diagnostics.js";
import type { Source } from "../../messages/source.js";
import type { Limits } from "../../support/limits.js";
import type { Token } from "./token.js";

/** What the statements of one file share. */
export class FileContext {
  /** The templates defined so far. As in PC-PATR their names may look like anything: `~past`, `type`. */
  templates: ReadonlySet<string> = new Set();
  /** Whether the grammar declares types. */
  typed = false;
  /** Textbook left sides such as `S/NP`, which `/` does not split. */
  slashedSymbols: ReadonlySet<string> = new Set();
  textbook = false;
  private readonly variables = new Map<string, string>();
  private readonly paths = new Map<string, readonly string[]>();

  constructor(
    readonly source: Source,
    readonly diagnostics: Diagnostics,
    readonly limits: Limits,
    /** Whether plain statements and equations bypass nearley. Tests turn it off to compare. */
    readonly shortcuts = true,
  ) {}

  report(message: Message, { at, text }: Pick<Token, "at" | "text">): void {
    this.diagnostics.report(message, this.source, at, text.split("\n", 1)[0].length);
  }

  /** A stretch of the source, before any typographic character in it was taken for notation. */
  asWritten(start: number, end: number): string {
    return this.source.text.slice(start, end);
  }

  /** The tag for a variable such as `?x`, which to PATR is an atom. It is `$01`, so as not to collide with `$1`. */
  tagFor(variable: string): string {
    const tag = this.variables.get(variable) ?? `$0${this.variables.size + 1}`;
    this.variables.set(variable, tag);
    return tag;
  }

  /** The labels of `<a b>`. A file spells the same few paths over and over, so they share one array. */
  labelsOf(path: string): readonly string[] {
    let labels = this.paths.get(path);
    if (!labels) {
      labels = path.slice(1, -1).match(/\S+/g) ?? [];
      this.paths.set(path, labels);
    }
    return labels;
  }
}
