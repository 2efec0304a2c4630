/**
 * Most entries of a lexicon differ from an earlier one only in atoms of their own, such as the word and its gloss. An
 * atom that no template or lexical rule names can only be equal to another or not. So one entry of each shape is built,
 * and the others are copies of it with their atoms put in. A copy is made only when its word is looked up.
 */
import { isTag, type Store, type Stored } from "../../features/store.js";
import type { Atom } from "../../features/symbols.js";
import type { Constraint, Declarations, EntryDeclaration, Value } from "../../notation/declarations.js";
import { eachValue, equatedValues } from "../../notation/traversal.js";
import { ANY, type Category } from "../layout.js";
import type { DeferredEntries, Entry } from "../lexicon.js";
import type { Describer } from "./describer.js";

/** In a lexicon whose entries are all unlike, the shapes would take more memory than the entries. */
const MAX_SHAPES = 100_000;

/** Copies a stored value of a model, given the atoms that replace the model's own. */
type Stamp = (atoms: readonly Atom[]) => Stored;

interface Model {
  readonly owner: EntryModels;
  readonly declaration: EntryDeclaration;
  readonly ownAtoms: readonly string[];
  readonly entries: readonly Entry[];
  readonly hasFaults: boolean;
  /** Those of its entries, and of its copies too if `defersCopies`. */
  readonly categories: readonly Category[];
  readonly defersCopies: boolean;
  /** For each entry. Made when the model is first copied. */
  stamps: readonly { category: Stamp; dag: Stamp }[] | undefined;
}

class DeferredCopy implements DeferredEntries {
  constructor(
    private readonly model: Model,
    private readonly declaration: EntryDeclaration,
  ) {}

  get word(): string {
    return this.declaration.word;
  }

  get categories(): readonly Category[] {
    return this.model.categories;
  }

  build(): readonly Entry[] {
    return this.model.owner.copyOf(this.model, this.declaration);
  }
}

/** A node in the tree of all shapes. The steps down to it spell a description, with numbers for its own atoms. */
class Shape {
  next: Map<unknown, Shape> | undefined = undefined;
  model: Model | undefined = undefined;
}

export class EntryModels {
  private readonly isOn: boolean;
  private readonly named: ReadonlySet<string>;
  private root = new Shape();
  private shapes = 0;
  /** Of the declaration at hand: its category, then its own atoms in the order in which they first occur. */
  private readonly ownAtoms: string[] = [];
  /** The words of a list share their body, whose shape is worked out once. */
  private body: readonly Constraint[] | undefined;
  private bodyShape = this.root;
  private atomsInBody = 0;

  constructor(
    private readonly describer: Describer,
    private readonly build: (describer: Describer, declaration: EntryDeclaration) => Entry[],
  ) {
    const { declarations, keepsAlternatives } = describer;
    // Types and kept alternatives put atoms where a stamp does not reach.
    this.isOn =
      declarations.conventions.suppliesLexicalFeatures && !keepsAlternatives && declarations.types.length === 0;
    this.named = this.isOn ? namesIn(declarations) : new Set();
  }

  /** What `build` would give, and report. The faults of a list are reported only for its first word. */
  readingsOf(declaration: EntryDeclaration): readonly Entry[] | DeferredEntries {
    if (!this.isOn) return this.build(this.describer, declaration);
    const shape = this.shapeOf(declaration);
    const { model } = shape;
    if (model && (!model.hasFaults || model.declaration.body === declaration.body))
      return model.defersCopies ? new DeferredCopy(model, declaration) : this.copyOf(model, declaration);
    shape.model = this.modelOf(declaration);
    return shape.model.entries;
  }

  copyOf(model: Model, declaration: EntryDeclaration): Entry[] {
    const { store, symbols } = this.describer.workspace;
    model.stamps ??= stampsOf(store, model);
    // An interrupted parse may have left the body's atoms half listed.
    this.body = undefined;
    this.shapeOf(declaration);
    const atoms = this.ownAtoms.map((text, index) => (index > 0 ? symbols.atom(text) : 0));
    const { word } = declaration;
    return model.stamps.map(({ category, dag }, reading) => ({
      word,
      category: category(atoms),
      dag: dag(atoms),
      declaration,
      reading,
    }));
  }

  private modelOf(declaration: EntryDeclaration): Model {
    const { describer } = this;
    const ownAtoms = this.ownAtoms.slice();
    const reports = describer.reports;
    const entries = this.build(describer, declaration);
    const hasFaults = describer.reports > reports;
    const categories = entries.map(({ category }) => category);
    const isFixed = (category: Category): boolean =>
      category !== ANY && ownAtoms.indexOf(describer.workspace.symbols.text(category)) <= 0;
    const defersCopies = entries.length > 0 && categories.every(isFixed);
    return { owner: this, declaration, ownAtoms, entries, hasFaults, categories, defersCopies, stamps: undefined };
  }

  private shapeOf(declaration: EntryDeclaration): Shape {
    const { ownAtoms } = this;
    const { category, word, gloss, rootGloss } = declaration;
    const body = declaration.sameBody ?? declaration.body;
    if (body === this.body && ownAtoms[0] === (category ?? "")) {
      while (ownAtoms.length > this.atomsInBody) ownAtoms.pop();
    } else {
      if (this.shapes > MAX_SHAPES) {
        this.root = new Shape();
        this.shapes = 0;
      }
      while (ownAtoms.length > 0) ownAtoms.pop();
      ownAtoms.push(category ?? "");
      this.body = body;
      this.bodyShape = this.afterBody(this.after(this.root, category), body) ?? this.unlikeAnyOther(body);
      this.atomsInBody = ownAtoms.length;
    }
    return this.afterAtom(this.afterAtom(this.afterAtom(this.bodyShape, word), gloss), rootGloss);
  }

  /** Undefined if the body has more than equations between paths, atoms, templates and matrices of them. */
  private afterBody(start: Shape, body: readonly Constraint[]): Shape | undefined {
    let shape: Shape | undefined = start;
    for (let index = 0; shape && index < body.length; index++) {
      const constraint = body[index];
      if (constraint.kind !== "equation") return undefined;
      // Paths that are written alike share their array.
      shape = this.afterValue(this.after(shape, constraint.path), constraint.value);
    }
    return shape;
  }

  private afterValue(start: Shape, value: Value): Shape | undefined {
    let shape: Shape | undefined = this.after(start, value.kind);
    if (value.kind === "template") return this.after(shape, value.name);
    if (value.kind === "path") return this.after(shape, value.labels);
    if (value.kind === "default" || (value.kind === "atom" && !value.quoted)) return this.afterAtom(shape, value.text);
    if (value.kind !== "matrix" || value.includes || value.type !== undefined) return undefined;
    for (const feature of value.features) shape &&= this.afterValue(this.after(shape, feature.label), feature.value);
    return shape && this.after(shape, null);
  }

  /** Only a run of entries with this very body can have this shape, so each atom of the body is replaced by itself. */
  private unlikeAnyOther(body: readonly Constraint[]): Shape {
    for (const text of atomsIn(body)) if (!this.ownAtoms.includes(text)) this.ownAtoms.push(text);
    return new Shape();
  }

  private afterAtom(shape: Shape, text: string | undefined): Shape {
    if (text === undefined || this.named.has(text)) return this.after(shape, text);
    const index = this.ownAtoms.indexOf(text);
    return this.after(shape, index >= 0 ? index : this.ownAtoms.push(text) - 1);
  }

  private after(shape: Shape, step: unknown): Shape {
    shape.next ??= new Map();
    let next = shape.next.get(step);
    if (!next) {
      next = new Shape();
      shape.next.set(step, next);
      this.shapes++;
    }
    return next;
  }
}

function atomsIn(body: readonly Constraint[], texts = new Set<string>()): Set<string> {
  const note = (value: Value): unknown => (value.kind === "atom" || value.kind === "default") && texts.add(value.text);
  for (const value of equatedValues(body)) eachValue(value, note);
  return texts;
}

/** The name of a template counts too: as a category it applies the template. */
function namesIn({ templates, lexicalRules }: Declarations): Set<string> {
  const names = new Set<string>();
  for (const { name, body } of templates) atomsIn(body, names.add(name));
  for (const { assignments } of lexicalRules) atomsIn(assignments, names);
  return names;
}

function stampsOf(store: Store, { entries, ownAtoms }: Model): Model["stamps"] & {} {
  /** Undefined for a value that holds none of the model's own atoms. */
  const stamps = new Map<Stored, Stamp | undefined>();
  for (let index = 1; index < ownAtoms.length; index++)
    stamps.set(store.symbols.atom(ownAtoms[index]), (atoms) => atoms[index]);

  const stampOf = (value: Stored): Stamp | undefined => {
    if (value <= 0 || isTag(value) || stamps.has(value)) return stamps.get(value);
    const places: number[] = [];
    const parts: Stamp[] = [];
    for (let arc = 0, count = store.arcCount(value); arc < count; arc++) {
      const part = stampOf(store.valueAt(value, arc));
      if (!part) continue;
      places.push(arc);
      parts.push(part);
    }
    const values = places.slice();
    const stamp: Stamp = (atoms) => {
      for (let index = 0; index < parts.length; index++) values[index] = parts[index](atoms);
      return store.withValues(value, places, values);
    };
    stamps.set(value, parts.length > 0 ? stamp : undefined);
    return stamps.get(value);
  };
  const copierOf = (value: Stored): Stamp => stampOf(value) ?? (() => value);
  return entries.map(({ category, dag }) => ({ category: copierOf(category), dag: copierOf(dag) }));
}
