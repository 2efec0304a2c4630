/**
 * Finds what one analysis violates, and where each value came from. It builds the analysis's rules and entries again
 * with every written value marked, and applies them in one generation, noting each failure and going on.
 */

import { type Analysis, movesOf } from "../../earley/forest/analysis.js";
import { conditionsUnder } from "../../features/conditions.js";
import { BOXED, CONDITIONS, isFeature, type Label, OR, ORIGIN } from "../../features/labels.js";
import { type Predicate, patternsOf } from "../../features/predicate.js";
import { cellsWith, pathBetween, Reach } from "../../features/reach.js";
import { atomOf } from "../../features/special-arcs.js";
import { Store, type Structure } from "../../features/store.js";
import { subsumes } from "../../features/subsume.js";
import type { Atom, Meaning } from "../../features/symbols.js";
import { briefly, Viewer } from "../../features/viewer.js";
import { type Clash, type Node, Workspace } from "../../features/workspace.js";
import { Describer } from "../../grammar/compile/describer.js";
import { readingsOfEntry } from "../../grammar/compile/entries.js";
import { RuleCompiler } from "../../grammar/compile/rules.js";
import type { PendingTest } from "../../grammar/delayed-constraints.js";
import type { Grammar } from "../../grammar/grammar.js";
import { LateEntries } from "../../grammar/late-entries.js";
import { MOTHER } from "../../grammar/layout.js";
import { type Entry, Lexicon } from "../../grammar/lexicon.js";
import type { Rule } from "../../grammar/rule.js";
import { RuleApplier } from "../../grammar/rule-applier.js";
import { Diagnostics } from "../../messages/diagnostics.js";
import { brokenValue, dropBlamed } from "./relaxation.js";
import { TypedTracer } from "./typed-tracer.js";
import type { FoundValue, Origin, Violation } from "./violation.js";
import { isAffixNode, layersOf, outsideWords } from "./word-nodes.js";

export type { FoundValue, Origin, Violation };

const MAX_VIOLATIONS = 50;
const MARK: Meaning = { kind: "text", text: "" };

export class Tracer {
  readonly workspace: Workspace;
  private readonly describer: Describer;
  private readonly compiler: RuleCompiler;
  private readonly rules = new Map<Rule, Rule>();
  private readonly entries = new Map<Entry, Entry>();
  private readonly origins = new Map<Atom, Origin>();
  private readonly broken: Atom;
  private readonly lateEntries: LateEntries;
  /** For each entry and affix rule of the analysis under way, the whole word that it belongs to. */
  private readonly wordOf = new Map<Analysis, Analysis>();

  constructor(private readonly grammar: Grammar) {
    this.workspace = new Workspace(new Store(grammar.store), grammar.logic);
    this.describer = new Describer(this.workspace, grammar.names, grammar.declarations, new Diagnostics());
    this.describer.marker = (node, location, template) =>
      this.marked(node, { location, template, node: undefined, words: [] });
    this.describer.onDescriptor = (node, descriptor) => {
      for (const cell of node < 0 ? [] : cellsWith(this.workspace, node, ORIGIN))
        this.workspace.set(cell, ORIGIN, this.markFor({ ...(this.originOf(cell) as Origin), descriptor }));
    };
    this.compiler = new RuleCompiler(this.describer, new Lexicon());
    this.lateEntries = new LateEntries(this.workspace, grammar);
    this.broken = brokenValue(this.workspace);
  }

  /** `analyses` as from `analysisAt`. The violations come from the words up and from left to right. */
  trace(analyses: readonly Analysis[]): Violation[] {
    const { workspace } = this;
    const lists = this.grammar.definitions?.settings.lists;
    if (lists) return new TypedTracer(workspace, workspace.symbols.label(lists.first)).trace(analyses);
    // Compiling resets the workspace, so it all comes first.
    for (const { entry, steps } of analyses) entry ? this.markedEntry(entry) : this.markedRule(steps[0].rule);
    workspace.reset();
    this.wordOf.clear();
    for (const word of outsideWords(analyses))
      if (word.entry || isAffixNode(word)) for (const layer of layersOf(word)) this.wordOf.set(layer, word);
    const applier = new RuleApplier(workspace, { ...this.grammar, tests: this.compiler.operations.tests });
    const violations: Violation[] = [];
    const roots = new Map<Analysis, Node>();
    const order = analyses.toReversed().sort((a, b) => a.state.end - b.state.end);
    for (const node of order) {
      const { dag } = node.entry ? this.markedEntry(node.entry) : this.markedRule(node.steps[0].rule);
      const root = workspace.load(dag);
      this.claim(root, node);
      if (!node.entry) this.apply(applier, node, root, roots, violations);
      roots.set(node, root);
    }
    workspace.failureHandler = undefined;
    return violations;
  }

  private apply(
    applier: RuleApplier,
    node: Analysis,
    root: Node,
    roots: ReadonlyMap<Analysis, Node>,
    violations: Violation[],
  ): void {
    const { workspace, broken } = this;
    let taken = 0;
    const note = ({ base, path, left, right }: Clash, fallback?: Origin): void => {
      const slot = node.steps[taken - 1]?.next?.slot ?? MOTHER;
      const inSlot = pathBetween(workspace, workspace.get(root, slot) ?? workspace.emptyCell(), base);
      const whole = [...(inSlot ? [slot, ...inSlot] : (pathBetween(workspace, root, base) ?? [])), ...path];
      const overruled = new Reach().walk(workspace, left, true).size + new Reach().walk(workspace, right, true).size;
      const values = [this.foundValue(left, fallback), this.foundValue(right)] as const;
      violations.push({ kind: "clash", node, taken, path: whole, overruled, values });
    };
    workspace.failureHandler = {
      meeting: (_, left, right) => this.poolOrigins(left, right),
      relaxes: (clash, parent) => {
        const { left, right, path } = clash;
        if (left !== broken && right !== broken) note(clash);
        const label = path.at(-1);
        if (parent === undefined || label === undefined) return true;
        const isCategory = label === this.grammar.names.category;
        for (const side of isCategory ? [] : [left, right]) if (side >= 0) workspace.forwardTo(side, broken);
        workspace.set(parent, label, isCategory ? right : broken);
        return true;
      },
    };
    applier.onFailedTest = (failed) => violations.push(this.testViolation(node, failed)) > 0;
    applier.onUnsettled = () => {
      const clash = workspace.clash as Clash;
      note(clash, this.originOf(clash.base));
      return violations.length < MAX_VIOLATIONS && dropBlamed(workspace);
    };
    const rule = this.markedRule(node.steps[0].rule);
    const daughters = node.daughters.map((daughter) => workspace.get(roots.get(daughter), MOTHER));
    for (const [index, { dot, daughter, step }] of movesOf(node, rule).entries()) {
      taken = index;
      if (dot) applier.consume(root, dot, roots.get(daughter) as Node, true);
      const open = conditionsUnder(workspace, root, OR);
      if (step) applier.take(root, step, () => true);
      // An alternative that has been unified in belongs to whatever brought its disjunction.
      for (const { host, cell } of open) {
        const owner = this.originOf(cell)?.node;
        if (owner) this.claim(host, owner);
      }
    }
    this.creditWords(workspace.get(root, MOTHER) as Node, node, daughters);
  }

  /** Where a rule and a word say the same, the word is the more useful one to name. Words that agree are all named. */
  private poolOrigins(left: Node, right: Node): void {
    const { workspace } = this;
    const [own, other] = [this.originOf(left), this.originOf(right)];
    const atom = atomOf(workspace, left);
    if (left < 0 || !other?.words.length || atom === undefined || atom !== atomOf(workspace, right)) return;
    const words = [...new Set([...(own?.words ?? []), ...other.words])].sort((a, b) => a.state.start - b.state.start);
    workspace.set(left, ORIGIN, this.markFor({ ...(own?.words[0] === words[0] ? own : other), words }));
  }

  /** `NP[NUM=pl] -> N[NUM=pl]` passes the word's value on without sharing it, so the word gets the credit here too. */
  private creditWords(mother: Node, node: Analysis, daughters: readonly (Node | undefined)[]): void {
    const { workspace } = this;
    const counterparts = new Map([[mother, daughters]]);
    for (const [cell, others] of counterparts) {
      for (const [label, value] of workspace.arcs(cell)) {
        if (value < 0 || !isFeature(label) || counterparts.has(value) || this.originOf(value)?.node !== node) continue;
        const below = others.map((other) => workspace.get(other, label));
        counterparts.set(value, below);
        for (const other of below) if (other !== undefined) this.poolOrigins(value, other);
      }
    }
  }

  private testViolation(node: Analysis, { test, host }: PendingTest): Violation {
    const { workspace } = this;
    const subject = workspace.follow(host, test.path) as Node;
    const viewer = new Viewer(workspace, this.grammar.names);
    const values = pathsRead(workspace, test.predicate).flatMap((path) => {
      const found = workspace.follow(subject, path);
      if (found === undefined) return [];
      const { value, origin } = this.foundValue(found);
      return { value: `<${[...test.declaration.path, ...viewer.pathNames(path)].join(" ")}> = ${value}`, origin };
    });
    return { kind: "test", node, test, values };
  }

  private foundValue(node: Node, fallback?: Origin): FoundValue {
    const { workspace } = this;
    const value =
      node === this.grammar.names.noSlash ? "no slash" : briefly(new Viewer(workspace, this.grammar.names).view(node));
    const [condition] = workspace.members(workspace.get(node, CONDITIONS));
    const isOnlyCondition = condition !== undefined && workspace.count[workspace.find(node)] === 1;
    const marked = [isOnlyCondition ? condition : node, ...(node < 0 ? [] : cellsWith(workspace, node, ORIGIN))];
    return { value, origin: marked.map((cell) => this.originOf(cell)).find((origin) => origin) ?? fallback };
  }

  private originOf(node: Node): Origin | undefined {
    const { workspace } = this;
    return this.origins.get(workspace.get(node, ORIGIN) ?? 0);
  }

  /** Gives `node` as the origin of each marked value under `root` that has no node yet. */
  private claim(root: Node, node: Analysis): void {
    const own = new Map<Origin, Atom>();
    const word = this.wordOf.get(node);
    for (const cell of cellsWith(this.workspace, root, ORIGIN)) {
      const origin = this.originOf(cell) as Origin;
      if (origin.node) continue;
      if (!own.has(origin)) own.set(origin, this.markFor({ ...origin, node, words: word ? [word] : [] }));
      this.workspace.set(cell, ORIGIN, own.get(origin) as Atom);
    }
  }

  private marked(node: Node, origin: Origin): Node {
    const { workspace } = this;
    const found = workspace.find(node);
    const cell = found < 0 ? workspace.cellWithArc(BOXED, found) : found;
    if (workspace.isEmpty(cell) || workspace.get(cell, ORIGIN) !== undefined) return cell;
    // A negation or disjunction may be blamed after its host has merged with others, so it bears its own mark.
    const conditions = workspace.count[cell] === 1 ? workspace.members(workspace.get(cell, CONDITIONS)) : [];
    const mark = this.markFor(origin);
    for (const bearer of conditions.length > 0 ? conditions : [cell]) workspace.set(bearer, ORIGIN, mark);
    return cell;
  }

  private markFor(origin: Origin): Atom {
    const mark = this.workspace.symbols.newAtom(MARK);
    this.origins.set(mark, origin);
    return mark;
  }

  private markedRule(rule: Rule): Rule {
    let marked = this.rules.get(rule);
    if (!marked) {
      const isSame = ({ equations, reading }: Rule): boolean =>
        reading === rule.reading && equations.every((equation, index) => equation === rule.equations[index]);
      marked = this.compiler.compile(rule.declaration, rule.isTop).find(isSame) as Rule;
      this.rules.set(rule, marked);
    }
    return marked;
  }

  private areEquivalent(a: Structure, b: Structure): boolean {
    const { workspace } = this;
    workspace.reset();
    return (
      subsumes(workspace, workspace.load(a), workspace.load(b)) &&
      subsumes(workspace, workspace.load(b), workspace.load(a))
    );
  }

  private markedEntry(entry: Entry): Entry {
    let marked = this.entries.get(entry);
    if (!marked) {
      // Marks tell apart some readings that are otherwise equal, so the entry's own may come later than its number says.
      const readings = entry.declaration ? readingsOfEntry(this.describer, entry.declaration).slice(entry.reading) : [];
      const same =
        readings.length > 1
          ? readings.find(({ dag }) => this.areEquivalent(dag, this.lateEntries.dagOf(entry)))
          : undefined;
      marked = same ?? readings[0] ?? entry;
      this.entries.set(entry, marked);
    }
    return marked;
  }
}

/** The paths to the leaves of a test's matrices, each once. */
function pathsRead(workspace: Workspace, predicate: Predicate): Label[][] {
  const leaves = new Map<string, Label[]>();
  for (const { structure } of patternsOf(predicate)) {
    const pending = [{ node: workspace.load(structure), path: [] as Label[] }];
    const seen = new Set<number>();
    for (const { node, path } of pending) {
      const arcs = seen.has(node) ? [] : workspace.arcs(node).filter(([label]) => isFeature(label));
      seen.add(node);
      if (arcs.length === 0) leaves.set(`${path}`, path);
      for (const [label, value] of arcs) pending.push({ node: value, path: [...path, label] });
    }
  }
  return [...leaves.values()];
}
