import type { Label } from "./labels.js";
import type { Structure } from "./store.js";
import type { Atom, Symbols } from "./symbols.js";
import { type DeclaredType, TypeOrder } from "./type-order.js";

const MAX_MEETS_KEPT = 1_000_000;
/** A type with more constraints than this has them unified in halves, and the list of them is not kept. */
export const MAX_CONSTRAINTS_IN_TURN = 64;

/** What a declared type has from itself and its supertypes together. */
interface Inheritance {
  /** The nearest type at or above it that has all the same constraints. Undefined if there are none. */
  readonly source: DeclaredType | undefined;
  /** It or a supertype occurs inside its own features, so a use of it without features is not filled in. */
  readonly isRecursive: boolean;
}

/**
 * A type stands for the set of declared types at or below it. The most general common subtype is then an intersection,
 * and for an intersection that no declaration names, a type is made. Each type is known by a number: a declared one by
 * its index, and a made one by a higher number, with its nearest declared supertypes.
 */
export class TypeHierarchy {
  /** The type that introduces each feature. */
  readonly introducers = new Map<Label, DeclaredType>();
  /** Features that fit every type. */
  readonly universal = new Set<Label>();
  readonly order: TypeOrder;
  /** The types just above every string, where a text atom can be the type of a node. */
  aboveStrings: readonly DeclaredType[] = [];
  private readonly byName: Map<string, DeclaredType>;
  /** By a type's number: the most specific declared types at or above it. */
  private readonly nearest: (readonly DeclaredType[])[];
  private readonly madeTypes = new Map<string, number>();
  private readonly meets = new Map<string, number | undefined>();
  /** By index. Empty until the constraints are known. */
  private readonly inheritance: Inheritance[] = [];
  private readonly constraints = new Map<number, readonly Structure[]>();

  /** `declared` is in the order of the indexes. */
  constructor(readonly declared: readonly DeclaredType[]) {
    this.byName = new Map(declared.map((type) => [type.name, type]));
    this.order = new TypeOrder(declared);
    this.nearest = declared.map((type) => [type]);
  }

  /** Call it once every type has its constraint. `recursive` are those that occur inside their own features. */
  inherit(recursive: ReadonlySet<DeclaredType>): void {
    for (const type of this.declared) {
      const [first, second] = new Set(this.sourcesOf(type.parents));
      const addsNothing = !second && (type.constraint === undefined || type.constraint === first?.constraint);
      const isRecursive = recursive.has(type) || type.parents.some(({ index }) => this.inheritance[index].isRecursive);
      this.inheritance.push({ source: addsNothing ? first : type, isRecursive });
    }
    this.constraints.clear();
  }

  named(symbols: Symbols, name: string): Atom | undefined {
    const type = this.byName.get(name);
    return type && this.atomFor(symbols, type.index);
  }

  meet(symbols: Symbols, a: Atom, b: Atom): Atom | undefined {
    if (this.subsumes(symbols, a, b)) return b;
    if (this.subsumes(symbols, b, a)) return a;
    if (symbols.isText(a) || symbols.isText(b)) return undefined;
    const key = `${numberOf(symbols, a)} ${numberOf(symbols, b)}`;
    if (!this.meets.has(key)) {
      if (this.meets.size === MAX_MEETS_KEPT) this.meets.clear();
      const below = this.order.commonSubtypes([...this.nearestTo(symbols, a), ...this.nearestTo(symbols, b)]);
      this.meets.set(key, below.length > 0 ? this.lowestAbove(below.map((type) => [type])) : undefined);
    }
    const meet = this.meets.get(key);
    return meet === undefined ? undefined : this.atomFor(symbols, meet);
  }

  /** The most specific common supertype, if there is any. */
  join(symbols: Symbols, a: Atom, b: Atom): Atom | undefined {
    if (a === b) return a;
    const join = this.lowestAbove([this.nearestTo(symbols, a), this.nearestTo(symbols, b)]);
    return join === undefined ? undefined : this.atomFor(symbols, join);
  }

  subsumes(symbols: Symbols, general: Atom, specific: Atom): boolean {
    if (symbols.isText(general)) return general === specific;
    const lower = this.nearestTo(symbols, specific);
    const higher = this.nearestTo(symbols, general);
    if (higher.length === 1 && lower.length === 1) return this.order.isAtOrAbove(higher[0], lower[0]);
    return higher.every((high) => lower.some((low) => this.order.isAtOrAbove(high, low)));
  }

  /** The most specific declared types at or above a type. */
  nearestTo(symbols: Symbols, type: Atom): readonly DeclaredType[] {
    const meaning = symbols.meaning(type);
    return meaning.kind === "type" ? this.nearest[meaning.number] : this.aboveStrings;
  }

  isRecursive(symbols: Symbols, type: Atom): boolean {
    return this.nearestTo(symbols, type).some(({ index }) => this.inheritance[index]?.isRecursive);
  }

  /** The constraints of the type and all its supertypes, the supertypes' first. */
  constraintsOn(symbols: Symbols, type: Atom): readonly Structure[] {
    const number = numberOf(symbols, type);
    let found = this.constraints.get(number);
    if (!found) {
      const sources = new Set(this.sourcesOf(this.nearest[number]));
      for (const { parents } of sources) for (const source of this.sourcesOf(parents)) sources.add(source);
      found = [...sources].sort((a, b) => a.index - b.index).flatMap(({ constraint }) => constraint ?? []);
      if (found.length <= MAX_CONSTRAINTS_IN_TURN) this.constraints.set(number, found);
    }
    return found;
  }

  atomFor(symbols: Symbols, number: number): Atom {
    return symbols.keyedAtom(`type ${number}`, () => ({
      kind: "type",
      number,
      text: this.declared[number]?.name ?? this.nearest[number].map(({ name }) => name).join("&"),
    }));
  }

  private sourcesOf(types: readonly DeclaredType[]): DeclaredType[] {
    return types.flatMap(({ index }) => this.inheritance[index]?.source ?? []);
  }

  /** The number of the most specific type that is at or above some member of each group. */
  private lowestAbove(groups: readonly (readonly DeclaredType[])[]): number | undefined {
    const above = this.order.commonSupertypes(groups);
    if (above.length <= 1) return above[0]?.index;
    const key = above.map(({ index }) => index).join();
    if (!this.madeTypes.has(key)) this.madeTypes.set(key, this.nearest.push(above) - 1);
    return this.madeTypes.get(key);
  }
}

function numberOf(symbols: Symbols, type: Atom): number {
  return symbols.meaningAs(type, "type").number;
}
