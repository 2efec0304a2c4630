/** Where the parses of an ambiguous sentence differ, read off the forest without listing trees. */
import { countOf, type Forest } from "../../earley/forest/forest.js";
import { Labeller } from "../../earley/forest/labeller.js";
import type { Items } from "../../earley/items.js";
import type { Derivation, State } from "../../earley/state.js";
import { followView, type View } from "../../features/view.js";
import { briefly, Viewer } from "../../features/viewer.js";
import { categoryName, MOTHER } from "../../grammar/layout.js";
import type { Dot, Step } from "../../grammar/rule.js";
import { leafText } from "../../grammar/rule-text.js";
import type { Location } from "../../messages/source.js";
import { type Sentence, wordsOf } from "../../words/sentence.js";
import { analysisText } from "./analysed-words.js";
import { type Budget, WORK } from "./budget.js";
import type { ChoiceOption, ChoicePoint } from "./explanation.js";

/** Describing one way of building a phrase costs as much as making this many objects. */
const OBJECTS_PER_CHAIN = 5;
const MAX_CHOICE_POINTS = 30;
const MAX_OPTIONS = 12;
const MAX_DIFFERENCES = 3;

/** One rule with one division of the words among its daughters, or one entry. */
interface Option {
  readonly description: string;
  readonly location: Location;
  readonly result: State;
  readonly hasDuplicateExpansion: boolean;
  /** For each daughter, the constituents that stand there. */
  readonly daughters: Set<State>[];
}

/**
 * Goes down from the root through places. A place is the set of constituents that stand at one node of trees that are
 * alike above it; it is a choice point if these are built in more than one way.
 */
export function choicePointsOf(
  items: Items,
  sentence: Sentence,
  { root }: Forest,
  budget: Budget,
): { choicePoints: ChoicePoint[]; isCutShort: boolean } {
  const choicePoints = new Map<string, ChoicePoint>();
  const numbers = new Map<object | undefined, number>();
  const numberOf = (thing: object | undefined): number =>
    numbers.get(thing) ?? numbers.set(thing, numbers.size).size - 1;
  const places = new Map([["", new Set([root])]]);
  let isCutShort = false;
  for (const place of places.values()) {
    isCutShort ||= choicePoints.size >= MAX_CHOICE_POINTS || budget.isSpent;
    if (isCutShort) break;
    const options = new Map<string, Option>();
    for (const state of place) {
      for (const chain of chainsOf(state, budget)) {
        const key = `${chain.map(({ step, entry, finished }) => `${numberOf(step ?? entry)} ${finished?.end} ${finished?.item.category} ${step?.rule.affix && numberOf(finished?.item.form)}`)}`;
        const option = options.get(key) ?? optionOf(items, sentence, state, chain);
        options.set(key, option);
        for (const [index, { finished }] of chain.slice(1).entries()) option.daughters[index].add(finished as State);
      }
    }
    for (const { daughters } of options.values()) {
      for (const states of daughters) places.set(`${[...states].map(numberOf).sort()}`, states);
    }
    const all = [...options.values()];
    if (all.length < 2 && !all[0]?.hasDuplicateExpansion) continue;
    const [{ result }] = all;
    const point: ChoicePoint = {
      span: [result.start, result.end],
      category: result === root ? "the sentence" : nameOf(items, result),
      options: distinguished(items, all.slice(0, MAX_OPTIONS)),
      moreOptions: Math.max(0, all.length - MAX_OPTIONS),
    };
    choicePoints.set(`${point.span} ${[...options.keys()].sort()}`, point);
  }
  const widestFirst = [...choicePoints.values()].sort(
    (a, b) => b.span[1] - b.span[0] - (a.span[1] - a.span[0]) || a.span[0] - b.span[0],
  );
  return { choicePoints: widestFirst, isCutShort: isCutShort || budget.isSpent };
}

/** Each way of building the state, as its derivations from the first step to the last. */
function* chainsOf(state: State, budget: Budget): Generator<Derivation[]> {
  const counted = (of: State): Derivation[] =>
    of
      .derivations()
      .filter((derivation) => countOf(derivation) > 0n)
      .reverse();
  const partial = counted(state).map((last) => [last]);
  for (let chain = partial.pop(); chain && !budget.isSpent; chain = partial.pop()) {
    budget.spent += OBJECTS_PER_CHAIN * WORK.object;
    const [{ waiting }] = chain;
    if (!waiting) yield chain;
    else for (const earlier of counted(waiting)) partial.push([earlier, ...chain]);
  }
}

function optionOf(items: Items, sentence: Sentence, result: State, chain: readonly Derivation[]): Option {
  const [{ entry, step }] = chain;
  const daughters = chain.slice(1).map(() => new Set<State>());
  const hasDuplicateExpansion = chain.some((derivation) => derivation.step && derivation.step.ways > 1n);
  if (entry) {
    const name = entry.declaration?.instance?.name ?? `"${entry.word}"`;
    const description = `${analysisText(entry) ?? `the entry ${name}`} (${nameOf(items, result)})`;
    return { description, location: entry.declaration as Location, result, hasDuplicateExpansion, daughters };
  }
  const parts = chain.slice(1).map(({ finished, waiting }) => {
    const { part } = (waiting as State).item.dot as Dot;
    const { start, end } = finished as State;
    if (part.kind === "word") return leafText(part);
    const name = part.category === undefined ? nameOf(items, finished as State) : leafText(part);
    const affix = step?.rule.affix;
    if (affix && step.rule.declaration.instance) return `[${name} ${morphemesOf(finished as State)}]`;
    if (affix) return `[${name} ${morphemesOf(finished as State)}]+${affix.spelling?.name ?? 0}`;
    return `[${name}${start < end ? " " : ""}${wordsOf(sentence, start, end)}]`;
  });
  const { declaration } = (step as Step).rule;
  const { mother } = declaration;
  const left = mother.category === undefined && !declaration.instance ? nameOf(items, result) : leafText(mother);
  const description = [left, "->", ...parts].join(" ");
  return { description, location: declaration, result, hasDuplicateExpansion, daughters };
}

/** `ev+lar`: the first analysis of a word, or of the part of it that has been built. */
function morphemesOf(word: State): string {
  const names: string[] = [];
  for (let state: State | undefined = word; state; ) {
    const derivation: Derivation | undefined = state.derivations().find((it) => countOf(it) > 0n);
    const name = derivation?.entry?.word ?? derivation?.step?.rule.affix?.spelling?.name;
    if (name !== undefined) names.unshift(name);
    state = derivation?.finished;
  }
  return names.join("+");
}

/** Options that read alike are told apart by the features of what they build. */
function distinguished(items: Items, options: readonly Option[]): ChoiceOption[] {
  const { workspace, grammar } = items;
  workspace.reset();
  const viewOf = ({ result }: Option): View =>
    new Viewer(workspace, grammar.names).view(workspace.ensure(workspace.load(result.item.dag), [MOTHER]));
  return options.map((option) => {
    const { description, location, hasDuplicateExpansion } = option;
    if (hasDuplicateExpansion) return { description, location, difference: "how the optional parts are left out" };
    const rivals = options.filter((other) => other !== option && other.description === description);
    if (rivals.length === 0) return { description, location };
    return {
      description,
      location,
      difference: differences(viewOf(option), rivals.map(viewOf)) || "nothing in its own features",
    };
  });
}

function differences(own: View, others: readonly View[]): string {
  const found: string[] = [];
  const seen = new Set<View>();
  const pending = [{ view: own, path: [] as string[] }];
  for (const { view, path } of pending) {
    if (found.length === MAX_DIFFERENCES || path.length > 12) break;
    if (view.kind === "matrix" && view.features.length > 0) {
      if (!seen.has(view))
        for (const [label, value] of view.features) pending.push({ view: value, path: [...path, label] });
      seen.add(view);
      continue;
    }
    const value = briefly(view);
    const differs = (other: View): boolean => {
      const theirs = followView(other, path);
      return theirs === undefined ? value !== "[]" : briefly(theirs) !== value;
    };
    if (others.some(differs)) found.push(`<${path.join(" ")}> = ${value}`);
  }
  return found.join(", ");
}

/** The category, or in a grammar of instances the label, or else the name of a rule or entry that built it. */
function nameOf({ store, workspace, grammar }: Items, { item, derivation }: State): string {
  const labeller = Labeller.of(workspace, grammar);
  if (!labeller) return categoryName(store.symbols, item.category);
  workspace.reset();
  const label = labeller.labelOf(workspace.ensure(workspace.load(item.dag), [MOTHER]));
  return label ?? (derivation.entry?.declaration ?? derivation.step?.rule.declaration)?.name ?? "X";
}
