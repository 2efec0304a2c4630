import { StringTable } from "../support/string-table.js";
import { FIRST_FEATURE, isFeature, type Label } from "./labels.js";
import type { Expression } from "./terms/expression.js";

/** An interned value with no parts and no identity. Always negative, which tells it from every node. */
export type Atom = number;

/** What an atom stands for. Only `text` atoms are written in grammars; the others are the values of special arcs. */
export type Meaning =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "expression"; readonly expression: Expression; readonly alphaKey: string }
  | { readonly kind: "structures"; readonly structures: readonly number[] }
  | { readonly kind: "type"; readonly text: string; readonly number: number };

/** Numbers the features and atoms of a grammar, so that comparing them is comparing integers. */
export class Symbols {
  private readonly labels: Map<string, Label>;
  private readonly labelNames: string[];
  /** The atoms made here. A lexicon brings too many to copy, so those of the base are looked up there. */
  private readonly texts = new StringTable((atom) => {
    const meaning = this.meanings[-atom - 1];
    return typeof meaning === "string" ? meaning : this.text(atom);
  });
  private readonly keyed = new Map<string, Atom>();
  /** A text atom is just its text until its meaning is asked for, as that of most words never is. */
  private readonly meanings: (Meaning | string)[];
  /** How many atoms the base had when it was copied. */
  readonly inherited: number;

  constructor(private readonly base?: Symbols) {
    this.labels = new Map(base?.labels);
    this.labelNames = base?.labelNames.slice() ?? [];
    this.meanings = base?.meanings.slice() ?? [];
    this.inherited = this.meanings.length;
  }

  get atomCount(): number {
    return this.meanings.length;
  }

  label(name: string): Label {
    let label = this.labels.get(name);
    if (label === undefined) {
      label = FIRST_FEATURE + this.labelNames.push(name) - 1;
      this.labels.set(name, label);
    }
    return label;
  }

  knownLabel(name: string): Label | undefined {
    return this.labels.get(name);
  }

  labelName(label: Label): string {
    return this.labelNames[label - FIRST_FEATURE];
  }

  atom(text: string): Atom {
    let atom = this.knownAtom(text);
    if (atom === undefined) {
      atom = -this.meanings.push(text);
      this.texts.add(text, atom);
    }
    return atom;
  }

  knownAtom(text: string): Atom | undefined {
    return this.texts.get(text) ?? this.ifInherited(this.base?.knownAtom(text));
  }

  /** The atom here for one that `other` has made by itself. Undefined unless it is known by its text alone. */
  atomLike(other: Symbols, atom: Atom): Atom | undefined {
    const meaning = other.meaning(atom);
    return meaning.kind === "text" && other.knownAtom(meaning.text) === atom ? this.atom(meaning.text) : undefined;
  }

  /** Whether a label of `other` means the same here. */
  hasLabelOf(other: Symbols, label: Label): boolean {
    return !isFeature(label) || this.labelName(label) === other.labelName(label);
  }

  /** An atom that is equal to no other. */
  newAtom(meaning: Meaning): Atom {
    return -this.meanings.push(meaning);
  }

  private knownKey(key: string): Atom | undefined {
    return this.keyed.get(key) ?? this.ifInherited(this.base?.knownKey(key));
  }

  /** An atom that the base has made since means nothing here. */
  private ifInherited(atom: Atom | undefined): Atom | undefined {
    return atom !== undefined && -atom <= this.inherited ? atom : undefined;
  }

  /** An atom that is not identified by its text alone. Each kind of caller starts its keys with its own prefix. */
  keyedAtom(key: string, meaning: () => Meaning): Atom {
    let atom = this.knownKey(key);
    if (atom === undefined) {
      atom = this.newAtom(meaning());
      this.keyed.set(key, atom);
    }
    return atom;
  }

  meaning(atom: Atom): Meaning {
    const meaning = this.meanings[-atom - 1];
    if (typeof meaning !== "string") return meaning;
    this.meanings[-atom - 1] = { kind: "text", text: meaning };
    return this.meaning(atom);
  }

  meaningAs<Kind extends Meaning["kind"]>(atom: Atom, _kind: Kind): Extract<Meaning, { kind: Kind }> {
    return this.meaning(atom) as Extract<Meaning, { kind: Kind }>;
  }

  isText(atom: Atom): boolean {
    return this.meaning(atom).kind === "text";
  }

  text(atom: Atom): string {
    return this.meaningAs(atom, "text").text;
  }

  /** Terms keep the names of their bound variables for printing, so two different atoms can still be one value. */
  match(first: Atom, second: Atom): boolean {
    if (first === second) return true;
    const a = this.meaning(first);
    const b = this.meaning(second);
    return a.kind === "expression" && b.kind === "expression" && a.alphaKey === b.alphaKey;
  }
}
