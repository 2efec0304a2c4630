/** The grammar and lexicon of a run. PC-PATR loads them apart, in either order; here each change compiles both. */
import { CommandFault, PcPatr, type Settings } from "../../api/pcpatr.js";
import { nothingLoaded } from "../../messages/pcpatr.js";
import { type InputFile, loadFiles } from "../io/grammar-files.js";
import type { Reporter } from "./reporter.js";

/** Files, and the settings under which they were named, which say how to read them. */
interface Chosen {
  readonly paths: readonly string[];
  readonly settings: Settings;
}

export class Loader {
  grammar: Chosen | undefined;
  lexicon: Chosen | undefined;
  /** All the files that were read. */
  inputs: readonly InputFile[] = [];
  private loaded:
    | { readonly engine: PcPatr; readonly promoteDefaults: boolean; readonly hasWords: boolean }
    | undefined;
  /** What has been said about the present files, so that compiling them again repeats nothing. */
  private readonly reported = new Set<string>();

  constructor(private readonly reporter: Reporter) {}

  clear(): void {
    this.grammar = this.lexicon = this.loaded = undefined;
    this.reported.clear();
  }

  /** A file that cannot be loaded leaves none in its place. */
  load(part: "grammar" | "lexicon", paths: readonly string[], settings: Settings): void {
    if (part === "grammar") this.reported.clear();
    this[part] = { paths, settings };
    try {
      this.compile(settings);
    } finally {
      if (this.grammar && !this.loaded) this[part] = undefined;
    }
  }

  /** Throws a `CommandFault` if there is nothing to parse with. */
  engine(settings: Settings, needsWords: boolean): PcPatr {
    if (this.loaded?.promoteDefaults !== settings.promoteDefaults) this.compile(settings);
    if (!this.loaded) throw new CommandFault(nothingLoaded("grammar"));
    if (needsWords && !this.loaded.hasWords) throw new CommandFault(nothingLoaded("lexicon"));
    return this.loaded.engine;
  }

  private compile({ promoteDefaults }: Settings): void {
    const { grammar, lexicon } = this;
    this.loaded = undefined;
    if (!grammar) return;
    const { comment, markers, rootGloss } = (lexicon ?? grammar).settings;
    const loaded = loadFiles({ grammar: [...grammar.paths], lexicon: [...(lexicon?.paths ?? [])] }, false, {
      lenient: true,
      commentChar: grammar.settings.comment,
      lexiconCommentChar: comment,
      markers,
      analysis: { rootGloss, skipsClashes: true },
      keepsDefaults: !promoteDefaults,
    });
    this.inputs = loaded.inputs;
    for (const diagnostic of loaded.diagnostics) {
      const key = `${diagnostic.source.name} ${diagnostic.at} ${diagnostic.message}`;
      if (!this.reported.has(key) || diagnostic.severity === "error") this.reporter.diagnostic(diagnostic);
      this.reported.add(key);
    }
    if (!loaded.grammar) return;
    const { compiled } = loaded.grammar;
    const hasWords = lexicon !== undefined || compiled.lexicon.categories.size + compiled.guesses.length > 0;
    this.loaded = { engine: new PcPatr(loaded.grammar), promoteDefaults, hasWords };
  }
}
