/** One line of a take file, or of PC-PATR's prompt. */
import * as say from "../../messages/pcpatr.js";
import { CommandFault, CommandWords, withoutComment } from "./keywords.js";
import { readSetting, type Settings } from "./settings.js";

export type TakeCommand =
  | { readonly kind: "grammar" | "log" | "take"; readonly file: string }
  | { readonly kind: "lexicon" | "analysis"; readonly files: readonly string[] }
  | { readonly kind: "file parse" | "file disambiguate"; readonly input: string; readonly output?: string }
  /** With no sentence, the lines up to the next empty one are sentences. */
  | { readonly kind: "parse"; readonly sentence: string }
  | { readonly kind: "set"; readonly changes: Partial<Settings> }
  | { readonly kind: "clear" | "close" | "status" | "exit" };

const SUPPORTED = ["clear", "close", "exit", "file", "load", "log", "parse", "quit", "set", "status", "take"] as const;
const REFUSED = ["cd", "directory", "edit", "help", "ls", "save", "show", "system"] as const;

/** The extension and the name that a file gets if it lacks them. */
const DEFAULT_NAMES = {
  grammar: "grammar.grm",
  lexicon: "lexicon.lex",
  analysis: "ample.ana",
  log: "pcpatr.log",
  take: "pcpatr.tak",
} as const;

export function fileNameFor(kind: keyof typeof DEFAULT_NAMES, name: string = DEFAULT_NAMES[kind]): string {
  return /\.[^/\\]*$/.test(name) ? name : name + DEFAULT_NAMES[kind].slice(-4);
}

/** Undefined for a line with no command. Throws a `CommandFault`. */
export function readCommand(line: string, settings: Settings): TakeCommand | undefined {
  const words = new CommandWords(withoutComment(line, settings.comment));
  if (words.isEmpty) return undefined;
  if (line.trimStart()[0] === "!") throw new CommandFault(say.refusedCommand("!"));
  const name = words.keyword([...SUPPORTED, ...REFUSED], { l: "load", "?": "help" });
  switch (name) {
    case "load": {
      const kind = words.keyword(["grammar", "lexicon", "analysis", "ample", "kimmo", "pckimmo"], { a: "analysis" });
      if (kind === "grammar") return { kind, file: fileNameFor(kind, words.optional()) };
      if (kind !== "lexicon" && kind !== "analysis") throw new CommandFault(say.noMorphology(words.command));
      return { kind, files: [words.optional(), ...words.rest()].map((file) => fileNameFor(kind, file)) };
    }
    case "file": {
      const kind = words.keyword(["parse", "disambiguate"]);
      return { kind: `file ${kind}`, input: words.required("a file"), output: words.optional() };
    }
    case "log":
    case "take":
      return { kind: name, file: fileNameFor(name, words.optional()) };
    case "parse":
      return { kind: name, sentence: words.rest().join(" ") };
    case "set":
      return { kind: name, changes: readSetting(words, settings) };
    case "clear":
    case "close":
    case "status":
      return { kind: name };
    case "exit":
    case "quit":
      return { kind: "exit" };
    default:
      throw new CommandFault(say.refusedCommand(name));
  }
}
