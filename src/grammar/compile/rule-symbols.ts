import type { Label } from "../../features/labels.js";
import { absentSymbol, ambiguousSymbol, wordInPath } from "../../messages/grammar.js";
import { passable } from "../../messages/message.js";
import type { Equation, RuleDeclaration, RuleSymbol, RuleWord } from "../../notation/declarations.js";
import { plainForm } from "../../notation/plain-form.js";
import { eachValue, leavesOf } from "../../notation/traversal.js";
import { MOTHER } from "../layout.js";
import type { Describer } from "./describer.js";
import { occurrences } from "./right-side.js";

/** What the first label of a path means in one rule. */
export class RuleSymbols {
  readonly leaves: readonly (RuleSymbol | RuleWord)[];
  /** The arcs of the symbols that some constraint names. One name may have several places, if no expansion has two. */
  readonly arcs = new Map<string, Label>();
  /** Those among them that some expansion lacks. */
  readonly optional = new Set<Label>();

  constructor(
    private readonly describer: Describer,
    readonly declaration: RuleDeclaration,
  ) {
    this.leaves = leavesOf(declaration.parts);
  }

  slotAt(place: number): Label {
    const leaf = this.leaves[place];
    return (leaf.kind === "symbol" ? this.arcs.get(leaf.name) : undefined) ?? MOTHER + 1 + place;
  }

  /** The arcs that an equation names; undefined, after a message, if it cannot be kept. */
  arcsOf({ path, value, at }: Equation): Label[] | undefined {
    const left = this.arcs.get(path[0]);
    const right = value.kind === "path" ? this.arcs.get(value.labels[0]) : undefined;
    if (left !== undefined && value.kind === "atom") return [left];
    if (left !== undefined && right !== undefined) return [left, right];
    const paths = [{ labels: path, at }];
    if (value.kind !== "atom") eachValue(value, (inner) => inner.kind === "path" && paths.push(inner));
    return this.arcsOfPaths(paths);
  }

  arcsOfPaths(paths: readonly { labels: readonly string[]; at: number }[]): Label[] | undefined {
    const arcs = paths.map(({ labels, at }) => this.arcs.get(labels[0]) ?? this.resolve(labels[0], at));
    return arcs.every((arc) => arc !== undefined) ? arcs : undefined;
  }

  private resolve(name: string, at: number): Label | undefined {
    const { mother, parts, source } = this.declaration;
    const location = { source, at };
    const { least, most } = occurrences(parts, name);
    const uses = most + (mother.name === name ? 1 : 0);
    if (uses !== 1) {
      const names = [mother, ...this.leaves].flatMap((leaf) => (leaf.kind === "symbol" ? leaf.name : []));
      // A path may have `N’` for the rule's `N'`.
      const lookalike =
        uses === 0 ? names.find((other) => other !== name && plainForm(other) === plainForm(name)) : undefined;
      const arc = lookalike === undefined ? undefined : this.resolve(lookalike, at);
      if (arc !== undefined) this.arcs.set(name, arc);
      if (lookalike !== undefined) return arc;
      const word = this.leaves.find((leaf) => leaf.kind === "word" && leaf.word === name);
      const absent = word
        ? wordInPath(name, !source.text.startsWith(name, word.at))
        : absentSymbol(name, [...new Set(names)]);
      const message = uses > 1 ? passable(ambiguousSymbol(name), "this constraint") : absent;
      this.describer.report(message, location, name.length + 1);
      return undefined;
    }
    const arc = MOTHER + 1 + this.leaves.findIndex((leaf) => leaf.kind === "symbol" && leaf.name === name);
    this.arcs.set(name, arc);
    if (arc !== MOTHER && least === 0) this.optional.add(arc);
    return arc;
  }
}
