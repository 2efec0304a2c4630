import type { Label } from "../features/labels.js";
import type { Atom, Symbols } from "../features/symbols.js";
import type { Presentation } from "../features/viewer.js";
import type { Node } from "../features/workspace.js";
import { type Declarations, LIST_LENGTH, NLTK_SLASH } from "../notation/declarations.js";

/** The features that the notation itself supplies, and how all features are named and ordered in output. */
export class FeatureNames implements Presentation {
  readonly category: Label;
  readonly lexical: Label;
  readonly gloss: Label;
  readonly rootGloss: Label;
  readonly slash: Label;
  /** The slash of an NLTK category that is written without one. It clashes with every real slash. */
  readonly noSlash: Atom;
  readonly length: Label;
  /** The length of an NLTK matrix in a grammar with lists. It clashes with that of every list. */
  readonly noLength: Atom;
  readonly lists: Presentation["lists"];
  readonly sharesBareTypes: boolean;
  private readonly ranks = new Map<Label, number>();
  private readonly hidesCategoryLabel: boolean;

  constructor(
    private readonly symbols: Symbols,
    { conventions, parameters }: Declarations,
  ) {
    const { labels } = conventions;
    this.lists = parameters.instances?.lists;
    this.sharesBareTypes = parameters.instances !== undefined;
    this.hidesCategoryLabel = conventions.hidesCategoryLabel;
    this.category = symbols.label(parameters.categoryFeature ?? labels.category);
    this.lexical = symbols.label(parameters.lexicalFeature ?? labels.lexical);
    this.gloss = symbols.label(parameters.glossFeature ?? labels.gloss);
    this.rootGloss = symbols.label(parameters.rootGlossFeature ?? labels.rootGloss);
    this.slash = symbols.label(NLTK_SLASH);
    this.noSlash = symbols.keyedAtom("no slash", () => ({ kind: "text", text: "no slash" }));
    this.length = symbols.label(LIST_LENGTH);
    this.noLength = symbols.keyedAtom("not a list", () => ({ kind: "text", text: "not a list" }));
    const order = parameters.attributeOrder ?? [];
    for (const [index, name] of order.entries()) this.ranks.set(symbols.label(name), index - order.length);
  }

  /** Whether the feature's values are names that the notation supplies, and so never types. */
  holdsNames(label: Label | undefined): boolean {
    return label === this.category || label === this.lexical || label === this.gloss || label === this.rootGloss;
  }

  nameOf(label: Label, value: Node): string | undefined {
    if (this.hidesCategoryLabel && label === this.category) return this.unclaimed("cat");
    if (label === this.slash) return value === this.noSlash ? undefined : this.unclaimed("slash");
    return value === this.noLength ? undefined : this.symbols.labelName(label);
  }

  /** After those of `Attribute order`, features come in the order in which the grammar first names them. */
  rankOf(label: Label): number {
    return this.ranks.get(label) ?? (label === this.length ? Number.MAX_SAFE_INTEGER : label);
  }

  private unclaimed(name: string): string {
    return this.symbols.knownLabel(name) === undefined ? name : `$${name}`;
  }
}
