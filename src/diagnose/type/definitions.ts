/** What a name in a grammar's text stands for. */
import type { Grammar } from "../../grammar/grammar.js";
import type { Entry } from "../../grammar/lexicon.js";
import { type Location, lineOf } from "../../messages/source.js";

export interface Definition {
  readonly kind: "template" | "lexical rule" | "constraint" | "type" | "instance" | "spelling" | "letters";
  readonly name: string;
  readonly location: Location;
}

/** One name may be defined as several kinds of thing. A type's addenda follow it. */
export function definitionsOf({ declarations, definitions }: Grammar, written: string): Definition[] {
  const fold = (name: string): string => (definitions ? name.toLowerCase() : name);
  const wanted = fold(written);
  const named = (kind: Definition["kind"], all: readonly (Location & { readonly name: string })[]): Definition[] =>
    all.flatMap((location) => (fold(location.name) === wanted ? { kind, name: location.name, location } : []));
  const types = declarations.types.flatMap((type) => [type, ...(type.addenda ?? [])]);
  // The spelling of an instance has the name of that instance.
  if (definitions) return [...named("type", types), ...named("instance", declarations.instances)];
  return [
    ...named("template", declarations.templates),
    ...named("lexical rule", declarations.lexicalRules),
    ...named("constraint", declarations.namedTests),
    ...named("type", types),
    ...named("spelling", declarations.spellings),
    ...named("letters", declarations.letters),
  ];
}

/** The entries that start on a line of a file, and that have `word` as one of their words or as their name. */
export function entriesAt({ lexicon, definitions }: Grammar, file: string, line: number, word: string): Entry[] {
  const fold = (text: string): string => (definitions ? text.toLowerCase() : text);
  return lexicon.entries().filter(({ declaration, word: own }) => {
    if (declaration?.source.name !== file || lineOf(declaration) !== line) return false;
    return [...own.split(" "), declaration.name ?? own].some((it) => fold(it) === fold(word));
  });
}
