/** Looking up the names and words in a grammar's own text, for an editor. */
import { type Definition, definitionsOf, entriesAt } from "../diagnose/type/definitions.js";
import { Derivations } from "../diagnose/word/derivations.js";
import { Stopped } from "../earley/stopped.js";
import type { View } from "../features/view.js";
import { Paradigm } from "../words/paradigm.js";
import { calculate } from "./calculate.js";
import type { LoadedGrammar } from "./load.js";
import { describeType } from "./type.js";

export interface Meaning extends Omit<Definition, "kind"> {
  readonly kind: Definition["kind"] | "entry";
  /** With all that it inherits. Undefined where there is no one structure to show. */
  readonly features: View | undefined;
}

/** The entries that a line gives for this word, or else the definitions of this name. */
export function meaningsOf(grammar: LoadedGrammar, name: string, file: string, line: number): Meaning[] {
  const { compiled } = grammar;
  const entries = entriesAt(compiled, file, line, name);
  if (entries.length === 0)
    return definitionsOf(compiled, name).map((definition, index, all) => {
      const isLater = all[index - 1]?.kind === definition.kind;
      return { ...definition, features: isLater ? undefined : structureOf(grammar, definition) };
    });
  const derivations = new Derivations(grammar.vocabulary);
  return entries.flatMap((entry) => {
    const { features } = derivations.analysisOf(entry, new Paradigm(grammar.vocabulary, entry).bare);
    return entry.declaration ? { kind: "entry", name: entry.word, location: entry.declaration, features } : [];
  });
}

function structureOf(grammar: LoadedGrammar, { kind, name }: Definition): View | undefined {
  if (kind === "template") {
    const { outcome } = calculate("unify", [`[${name}]`], { grammar, limits: grammar.compiled.logic.limits });
    return typeof outcome === "object" && "value" in outcome ? outcome.value : undefined;
  }
  try {
    return kind === "type" || kind === "instance" ? describeType(grammar, name)?.constraint : undefined;
  } catch (fault) {
    if (fault instanceof Stopped) return undefined;
    throw fault;
  }
}
