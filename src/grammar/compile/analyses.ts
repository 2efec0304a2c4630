/** The entries that one analysis of a word gives, whatever is wrong with its descriptors. */
import * as say from "../../messages/ana.js";
import { Diagnostics, type Message } from "../../messages/diagnostics.js";
import type { Descriptor, EntryDeclaration } from "../../notation/declarations.js";
import { nearSpellings } from "../../support/near-spellings.js";
import type { Entry } from "../lexicon.js";
import type { Describer } from "./describer.js";

export interface CompiledAnalysis {
  /** Equal ones are merged. */
  readonly entries: readonly Entry[];
  /** The indexes of the descriptors that apply. */
  readonly applied: readonly number[];
  /** Each is about the descriptor with that index. */
  readonly faults: readonly { readonly message: Message; readonly descriptor: number }[];
}

/** The same few unknown names come again all through a text, and each search for near spellings reads all templates. */
const unknownNames = new WeakMap<Describer, Map<string, Message>>();

/** The declaration, with only these of its descriptors in its body. */
export function withDescriptors(declaration: EntryDeclaration, applied: readonly number[]): EntryDeclaration {
  const descriptors = declaration.analysed?.descriptors ?? [];
  const atoms = declaration.body.filter((constraint) => !("marker" in constraint));
  return { ...declaration, body: [...atoms, ...applied.map((index) => descriptors[index])] };
}

export function compileAnalysis(
  describer: Describer,
  declaration: EntryDeclaration,
  readingsOf: (describer: Describer, declaration: EntryDeclaration) => Entry[],
): CompiledAnalysis {
  const { descriptors = [], skipsClashes = false } = declaration.analysed ?? {};
  const { diagnostics } = describer;
  const faults: CompiledAnalysis["faults"][number][] = [];
  const known = [...descriptors.keys()].filter((descriptor) => {
    const { name, marker } = descriptors[descriptor];
    if (describer.templates.declared.has(name)) return true;
    if (marker !== "cat" && !describer.lexicalRuleNames.has(name))
      faults.push({ message: unknownName(describer, descriptors[descriptor]), descriptor });
    return false;
  });
  // A template's own faults must not be lost among those of the trials.
  for (const { name } of descriptors) {
    const template = describer.templates.declared.get(name);
    if (template) describer.checkTemplate(template);
  }
  const readingsWith = (applied: readonly number[]): Entry[] => {
    describer.diagnostics = new Diagnostics();
    return readingsOf(describer, withDescriptors(declaration, applied));
  };

  let applied = known;
  let entries = readingsWith(known);
  if (entries.length === 0) {
    // Adding the descriptors one at a time shows which of them clashes.
    applied = [];
    let skipped: string | undefined;
    for (const descriptor of known) {
      const { name, marker } = descriptors[descriptor];
      if (marker === skipped) continue;
      if (readingsWith([...applied, descriptor]).length > 0) {
        applied.push(descriptor);
        continue;
      }
      const limit = describer.diagnostics.all.find(({ code }) => code === "limit");
      const clash = describer.lastContradiction;
      const rival = applied.find((other) => readingsWith([other, descriptor]).length === 0);
      const other = rival === undefined ? undefined : descriptors[rival].name;
      faults.push({ message: limit ?? say.descriptorClash(name, other, clash, skipsClashes), descriptor });
      if (!skipsClashes) break;
      skipped = marker;
    }
    if (skipsClashes) entries = readingsWith(applied);
  }
  describer.diagnostics = diagnostics;
  const firstOfDag = new Map(entries.toReversed().map((entry) => [entry.dag, entry]));
  return { entries: entries.filter((entry) => firstOfDag.get(entry.dag) === entry), applied, faults };
}

function unknownName(describer: Describer, { name }: Descriptor): Message {
  const messages = unknownNames.get(describer) ?? new Map<string, Message>();
  const message =
    messages.get(name) ?? say.unknownDescriptor(name, nearSpellings(name, describer.templates.declared.keys()));
  unknownNames.set(describer, messages.set(name, message));
  return message;
}
