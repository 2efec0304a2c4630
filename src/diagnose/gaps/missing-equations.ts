/** Equations that a rule of the parse lacks, and that would have refused the parse. */
import type { Label } from "../../features/labels.js";
import type { View } from "../../features/view.js";
import { briefly } from "../../features/viewer.js";
import { ANY, MOTHER } from "../../grammar/layout.js";
import type { RuleDeclaration } from "../../notation/declarations.js";
import type { FeatureFlow } from "../flow/feature-flow.js";
import { eachPath, labelsOf, overlap, type Path, pathOf } from "../flow/paths.js";
import {
  isNamedLikeMother,
  type Position,
  type Statements,
  sameAs,
  speaksOf,
  type Use,
  useOf,
} from "../flow/statements.js";
import { type Clues, scoreOfEquation } from "./clues.js";
import { Habits } from "./habits.js";
import { type Clash, clashesOf, hasValue, type ParseNode, sourcesOf, type ValueSource, viewAt } from "./parse-nodes.js";

/** `left = right`, or `left = value`. With neither, the rule should say something of `left`, but what is not known. */
interface Proposal {
  readonly left: Position;
  readonly right?: Position;
  readonly value?: View;
  /** The rules that have such an equation, and how like this rule each is, from 0 to 1. */
  readonly models: Map<RuleDeclaration, number>;
}

export interface MissingEquation extends Omit<Proposal, "models"> {
  readonly node: ParseNode;
  /** Of the rules that have such an equation, the one most like this rule. */
  readonly model: RuleDeclaration | undefined;
  readonly clash: Clash;
  /** Of the two values of the clash. */
  readonly sources: readonly [readonly ValueSource[], readonly ValueSource[]];
  readonly score: number;
}

/** One of the two places at which an equation would have clashed. */
interface Side {
  readonly holder: ParseNode;
  readonly path: Path;
  readonly isMother: boolean;
  readonly sources: readonly ValueSource[];
  /** What the rule does with it now. */
  readonly use: Use;
  /** If the rule does nothing with it, or does not check it, the share of the other rules that do. */
  readonly oddlyIgnored: number;
  readonly oddlyUnchecked: number;
  readonly takesAnyCategory: boolean;
}

const MAX_MAPPINGS = 24;

export class MissingEquations {
  /** By rule and by the categories of its symbols in a parse. */
  private readonly borrowed = new Map<string, ReadonlyMap<string, Proposal>>();

  private readonly habits: Habits;
  private readonly category: Path;

  constructor(private readonly flow: FeatureFlow) {
    const { names } = flow.grammar;
    this.habits = new Habits(flow);
    this.category = `${names.nameOf(names.category, 0)} `;
  }

  at(node: ParseNode, statements: Statements, names: ReadonlySet<string>): MissingEquation[] {
    const key = `${statements.rule.id} ${[...node.symbols].map(([slot, { category }]) => [slot, category])}`;
    const borrowed = this.borrowed.get(key) ?? this.borrow(node, statements);
    this.borrowed.set(key, borrowed);
    const found = [...borrowed.values()].flatMap((proposal) => this.weigh(node, statements, proposal, names) ?? []);
    const isCovered = (left: Position, right?: Position): boolean =>
      found.some((it) => covers(it.left, left) && (right ? it.right && covers(it.right, right) : it.value));
    const invented = this.invent(node, statements).filter(({ left, right }) => !isCovered(left, right));
    return [...found, ...invented.flatMap((proposal) => this.weigh(node, statements, proposal, names) ?? [])];
  }

  /** The equations of the other rules, put on the like symbols of this one. */
  private borrow(node: ParseNode, own: Statements): Map<string, Proposal> {
    const proposals = new Map<string, Proposal>();
    const ownKeys = new Set(equationsOf(own, new Map([...node.symbols.keys()].map((it) => [it, it]))).map(keyOf));
    for (const rule of this.flow.grammar.rules) {
      if (rule.isBare || rule.declaration === own.rule.declaration) continue;
      const model = this.flow.of(rule);
      for (const mapping of mappingsOf(model, own, node)) {
        const equations = equationsOf(model, mapping);
        const shared = equations.filter((it) => ownKeys.has(keyOf(it))).length;
        const likeness =
          (shared + mapping.size - (mapping.has(MOTHER) ? 0 : 0.5)) /
          (model.settings.length +
            model.links.length +
            model.symbols.size +
            ownKeys.size +
            node.symbols.size -
            shared -
            mapping.size);
        for (const equation of equations) {
          const key = keyOf(equation);
          const isWithinSymbol = equation.left.slot === equation.right?.slot;
          if (ownKeys.has(key) || (isWithinSymbol && !areParallel(equation))) continue;
          const proposal = proposals.get(key) ?? { ...equation, models: new Map() };
          proposals.set(key, proposal);
          proposal.models.set(
            rule.declaration,
            Math.max(Math.min(1, likeness), proposal.models.get(rule.declaration) ?? 0),
          );
        }
      }
    }
    return proposals;
  }

  /** Equations between like paths of two symbols, and values of daughters that nothing in the parse has met. */
  private invent(node: ParseNode, own: Statements): Proposal[] {
    const proposals: Proposal[] = [];
    const symbols = [...node.symbols].sort(([a], [b]) => a - b);
    for (const [index, [slot, { final }]] of symbols.entries()) {
      for (const [otherSlot, other] of symbols.slice(index + 1)) {
        for (const { path } of clashesOf(final, other.final).filter((it) => !this.flow.isSupplied(it.path))) {
          const labels = labelsOf(path);
          const prefixes = labels.map((_, length) => pathOf(labels.slice(0, length + 1)));
          // A mother takes as much from its daughter as it can. Sisters agree in a bundle of features, if there is one.
          const free = prefixes.find((it) => !speaksOf(own, { slot, path: it }));
          const chosen = slot === MOTHER ? (free ?? path) : labels.length > 2 ? prefixes[prefixes.length - 2] : path;
          const [left, right] = [slot, otherSlot].map((it) => ({ slot: it, path: chosen }));
          if (!proposals.some((it) => keyOf(it) === keyOf({ left, right })))
            proposals.push({ left, right, models: new Map() });
        }
      }
      const daughter = node.symbols.get(slot) as ParseNode;
      if (slot === MOTHER) continue;
      eachPath(daughter.own, (path, view) => {
        const left = { slot, path };
        const stopsHere = view.kind === "atom" && labelsOf(path).length <= 3 && sameAs(own, left).length === 1;
        const isOpen = path === this.category && own.symbols.get(slot)?.category === ANY;
        if (stopsHere && (isOpen || !this.flow.isSupplied(path)) && !speaksOf(own, left))
          proposals.push({ left, models: new Map() });
      });
    }
    return proposals;
  }

  private weigh(
    node: ParseNode,
    own: Statements,
    proposal: Proposal,
    names: ReadonlySet<string>,
  ): MissingEquation | undefined {
    const { left, right, value, models } = proposal;
    const [first, second] = [left, right].map((it) => it && node.symbols.get(it.slot));
    if (!first || (right && !second)) return undefined;
    const found = viewAt(first.final, left.path);
    const other = right && second ? viewAt(second.final, right.path) : value;
    const isOpen = !right && !value;
    const clashes: Clash[] = isOpen && found ? [{ path: "", values: [briefly(found), ""] }] : clashesOf(found, other);
    // What the rule itself contradicts was not meant.
    const isSaid = (it: Position | undefined, below: Path): boolean =>
      !it || own.settings.some(({ slot, path }) => slot === it.slot && overlap(path, it.path + below));
    if (clashes.length === 0 || clashes.some(({ path }) => isSaid(left, path) && isSaid(right, path))) return undefined;
    const ranked = [...models].sort(([, a], [, b]) => b - a);
    const clash = clashes.find(({ values }) => !values.some((it) => names.has(it))) ?? clashes[0];
    const sides = [left, right].flatMap((it) =>
      it ? this.sideOf(node, own, { ...it, path: it.path + clash.path }) : [],
    );
    const sources = [sides[0].sources, sides[1]?.sources ?? []] as const;
    if (isOpen && left.path !== this.category && (sources[0].length !== 1 || !isFew(this.valuesLike(sources[0][0]))))
      return undefined;
    const total = (counts: (side: Side) => number | boolean, some = sides): number =>
      some.reduce((sum, side) => sum + Number(counts(side)), 0);
    const [mothers, daughters] = [true, false].map((isMother) => sides.filter((it) => it.isMother === isMother));
    const isAgreement = daughters.length === 2;
    const clues: Clues = {
      models: Math.log1p(4 * ranked.reduce((sum, [, likeness]) => sum + likeness, 0)),
      noModel: Number(models.size === 0),
      clashes: Math.log(clashes.length),
      samePath: Number(left.path === right?.path),
      namesClash: Number(clash.values.some((it) => names.has(it))),
      motherIgnored: total((it) => it.use === "ignored", mothers),
      motherOddlyIgnored: total((it) => it.oddlyIgnored, mothers),
      daughterIgnored: total((it) => it.use === "ignored", daughters),
      daughterOddlyIgnored: total((it) => it.oddlyIgnored, daughters) / (isAgreement ? 2 : 1),
      daughterOddlyUnchecked: total((it) => it.oddlyUnchecked, daughters) / (isAgreement ? 2 : 1),
      bothOddlyIgnored: right ? Math.min(...sides.map((it) => it.oddlyIgnored)) : 0,
      valueFromAbove: total((it) => !hasValue(it.holder.own, it.path), daughters),
      onWord: total((it) => it.holder.word !== undefined, daughters),
      alreadyMet: total((it) => new Set(it.sources.map(({ node }) => node)).size > 1, daughters),
      passesNothing: mothers.length * total((it) => !hasValue(it.holder.own, it.path), daughters),
      namedLikeMother: mothers.length * Number(!!right && isNamedLikeMother(own, right.slot)),
      neverRead: total((it) => it.oddlyIgnored > 0, mothers) * total((it) => this.isNeverRead(it), daughters),
      fromRulesOnly: Number(total((it) => it.sources.some(({ node }) => node.word !== undefined)) === 0),
      fromWordBelow:
        total((it) => it.holder.word !== undefined || isFromWordBelow(it), daughters) / (isAgreement ? 2 : 1),
      sameInAllWords: total((it) => it.sources.some((source) => this.valuesLike(source) === 1)),
      onlyInWords: Number(!this.habits.isInRules(labelsOf(left.path + clash.path).at(-1) ?? "")),
      anyCategory: total((it) => it.takesAnyCategory, daughters),
    };
    const score = scoreOfEquation(
      isOpen ? "unchecked" : value ? "value" : isAgreement ? "agreement" : "passing",
      clues,
    );
    return { node, left, right, value, model: ranked[0]?.[0], clash, sources, score };
  }

  private sideOf(node: ParseNode, own: Statements, position: Position): Side {
    const { slot, path } = position;
    const holder = node.symbols.get(slot) as ParseNode;
    const use = useOf(own, position);
    const usual = this.habits.of(own, position, holder.category);
    return {
      holder,
      path,
      isMother: slot === MOTHER,
      sources: sourcesOf(holder, path),
      use,
      oddlyIgnored: use === "ignored" ? usual.handled : 0,
      oddlyUnchecked: use === "checked" ? 0 : usual.checked,
      takesAnyCategory:
        own.symbols.get(slot)?.category === ANY && useOf(own, { slot, path: this.category }) === "ignored",
    };
  }

  private isNeverRead({ holder, path }: Side): boolean {
    const { word, own, category } = holder;
    return word !== undefined && hasValue(own, path) && !this.flow.isRead(category, path);
  }

  /** How many values the words of the source's category have there; 0 if the source is a rule. */
  private valuesLike({ node, path }: ValueSource): number {
    return node.entry ? (this.flow.wordClass(node.category).atoms.get(path)?.size ?? 0) : 0;
  }
}

/** A feature with very many values holds words or meanings. */
const isFew = (values: number): boolean => values > 1 && values <= 6;

function isFromWordBelow({ holder, sources }: Side): boolean {
  const [start, end] = holder.span;
  return sources.some(({ node: { word, span } }) => word !== undefined && span[0] >= start && span[1] <= end);
}

const covers = (whole: Position, part: Position): boolean => whole.slot === part.slot && overlap(whole.path, part.path);

/** Within one symbol, only paths such as `<gap in>` and `<gap out>` are worth equating. */
const areParallel = ({ left, right }: Equation): boolean => labelsOf(left.path)[0] === labelsOf(right?.path ?? "")[0];

type Equation = Omit<Proposal, "models">;

export function keyOf({ left, right, value }: Equation): string {
  return `${left.slot} ${left.path}= ${right ? `${right.slot} ${right.path}` : value && briefly(value)}`;
}

/** Those whose symbols are all in the mapping, with their slots mapped. The left side has the lower slot. */
function equationsOf({ settings, links, copies }: Statements, mapping: ReadonlyMap<Label, Label>): Equation[] {
  const mapped = (group: readonly Position[]): Position[] =>
    group
      .flatMap(({ slot, path }) => (mapping.has(slot) ? { slot: mapping.get(slot) as Label, path } : []))
      .sort((a, b) => a.slot - b.slot || (a.path < b.path ? -1 : 1));
  return [
    ...settings.flatMap((setting) => mapped([setting]).map((left) => ({ left, value: setting.value }))),
    ...[...links, ...copies]
      .map(mapped)
      .flatMap((group) => group.flatMap((left, index) => group.slice(index + 1).map((right) => ({ left, right })))),
  ];
}

/** The ways to pair symbols of the model with like symbols of the node's rule: mother with mother, each at most once. */
function mappingsOf(model: Statements, own: Statements, node: ParseNode): Map<Label, Label>[] {
  let mappings = [new Map<Label, Label>()];
  for (const [slot, { category }] of model.symbols) {
    const like = [...node.symbols].filter(
      ([other, symbol]) =>
        (other === MOTHER) === (slot === MOTHER) &&
        (category === symbol.category || (category === ANY && own.symbols.get(other)?.category === ANY)),
    );
    if (like.length === 0) continue;
    mappings = mappings
      .flatMap((mapping) => {
        const free = like.filter(([other]) => ![...mapping.values()].includes(other));
        const extended = free.map(([other]) => new Map(mapping).set(slot, other));
        const hasRival = [...model.symbols].some(([it, rival]) => it > slot && rival.category === category);
        return free.length === 0 || (hasRival && slot !== MOTHER) ? [...extended, mapping] : extended;
      })
      .slice(0, MAX_MAPPINGS);
  }
  return mappings.filter(({ size }) => size > 0);
}
