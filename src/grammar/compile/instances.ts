/** Compiles the rules, entries and roots of a grammar in which each of them is one well-formed structure. */
import { freeze } from "../../features/freeze.js";
import { isFeature, type Label } from "../../features/labels.js";
import type { Structure } from "../../features/store.js";
import { typeOf } from "../../features/well-formed.js";
import type { Arc, Node, Workspace } from "../../features/workspace.js";
import * as say from "../../messages/grammar.js";
import { fileAndLine } from "../../messages/source.js";
import type { InstanceDeclaration, RuleDeclaration, RuleSymbol } from "../../notation/declarations.js";
import { ANY, MOTHER } from "../layout.js";
import type { Lexicon } from "../lexicon.js";
import type { Rule } from "../rule.js";
import { type Definitions, limitMessage } from "./definitions.js";
import type { Describer } from "./describer.js";
import type { RuleCompiler } from "./rules.js";

/**
 * A file with more unused types than this is a library, such as the Grammar Matrix. Expanding them all would double the
 * time that compiling takes, so that is left to `lint`.
 */
const MAX_UNUSED_CHECKED = 100;

export class InstanceCompiler {
  private readonly workspace: Workspace;

  constructor(
    private readonly describer: Describer,
    private readonly definitions: Definitions,
    private readonly compiler: RuleCompiler,
  ) {
    this.workspace = describer.workspace;
  }

  /** Adds the entries to the lexicon. `topMother` is the mother of the start rule. */
  compile(
    lexicon: Lexicon,
    topMother: RuleSymbol,
  ): { rules: Rule[]; top: Rule | undefined; packingRestrictor: Set<Label> } {
    const { describer, definitions } = this;
    definitions.diagnostics = describer.diagnostics;
    const rules: Rule[] = [];
    const byName = new Map<string, InstanceDeclaration>();
    for (const instance of describer.declarations.instances) {
      const { name, status } = instance;
      const earlier = byName.get(name.toLowerCase());
      if (earlier) describer.report(say.repeatedInstance(name, fileAndLine(earlier)), instance, name.length);
      else byName.set(name.toLowerCase(), instance);
      definitions.checkNames(instance, describer.diagnostics);
      if (status === "entry") this.build(instance, (node) => this.addEntry(instance, node, lexicon));
      else if (status !== "other") this.build(instance, (node) => rules.push(...this.ruleOf(instance, node)));
    }
    const top = this.top(topMother);
    definitions.checkUnused(this.workspace, describer.diagnostics, MAX_UNUSED_CHECKED);
    const cut = this.labelsOf(definitions.settings.packingRestrictor).filter(isFeature);
    return {
      rules,
      top,
      packingRestrictor: new Set(cut.length > 0 ? [...cut, ...definitions.operandFeatures(this.workspace)] : []),
    };
  }

  /** The start rule. A phrase that fits several roots is still one parse. */
  private top(mother: RuleSymbol): Rule | undefined {
    const { workspace } = this;
    const { roots } = this.definitions.settings;
    const dagWith = (daughter: Node): Structure => this.dagOf(workspace.emptyCell(), [daughter]);
    const dags: Structure[] = [];
    for (const root of roots) this.build(root, (node) => dags.push(dagWith(node)));
    if (dags.length === 0) return undefined;
    const [instance] = roots;
    const { source, at } = instance;
    const parts = [anySymbol(roots.map(({ name }) => name).join("|"), at)];
    const declaration = { source, at, name: instance.name, instance, mother, parts, constraints: [], operations: [] };
    if (dags.length === 1) return this.compiler.withDag(declaration, dags[0], true);
    return this.compiler.withDag(declaration, dagWith(workspace.emptyCell()), true, dags);
  }

  /** Starts a new generation. Hands the instance's node to `use`, or reports a fault. */
  private build(instance: InstanceDeclaration, use: (node: Node) => void): void {
    const { workspace, describer, definitions } = this;
    workspace.reset();
    try {
      const node = definitions.describe(workspace, instance);
      const { fault } = definitions;
      if (fault) describer.report(say.contradictoryInstance(instance.name, fault.clash), fault);
      if (node !== undefined) use(node);
    } catch (fault) {
      describer.report(limitMessage(fault, `"${instance.name}"`, workspace), instance, instance.name.length);
    }
  }

  private addEntry(instance: InstanceDeclaration, node: Node, lexicon: Lexicon): void {
    const { workspace, describer } = this;
    const { symbols } = workspace;
    const { orthographyPath } = this.definitions.settings;
    const { source, at, name, body } = instance;
    const types = this.listAt(node, orthographyPath)?.map((member) => typeOf(workspace, member));
    if (!types?.length || !types.every((type) => type !== undefined && symbols.isText(type))) {
      describer.report(say.entryWithoutWords(name, orthographyPath), instance, name.length);
      return;
    }
    const written = types.map((type) => symbols.text(type as number)).join(" ");
    const word = (describer.declarations.conventions.ignoresCase ? written.toLowerCase() : written).normalize("NFC");
    const declaration = { source, at, origin: "rule" as const, name, instance, word, category: undefined, body };
    lexicon.add({ word, category: ANY, dag: this.dagOf(node, []), declaration, reading: 0 });
  }

  private ruleOf(instance: InstanceDeclaration, node: Node): Rule[] {
    const { workspace } = this;
    const { daughtersPath, deletedDaughters } = this.definitions.settings;
    const { source, at, name, status } = instance;
    const daughters = this.listAt(node, daughtersPath);
    const isLexical = status === "lexical-rule";
    if (!daughters || (isLexical && daughters.length !== 1)) {
      this.describer.report(say.ruleWithoutDaughters(name, daughtersPath, isLexical), instance, name.length);
      return [];
    }
    // The daughters get arcs of their own, so they can be deleted from the mother once and for all.
    const deleted = this.labelsOf(deletedDaughters);
    workspace.retain(node, (label) => !deleted.includes(label));
    const declaration: RuleDeclaration = {
      source,
      at,
      name,
      instance,
      mother: anySymbol(name, at),
      parts: daughters.map((_, index) => anySymbol(`X_${index + 1}`, at)),
      constraints: [],
      operations: [],
      affix: isLexical ? (instance.affix ?? { name: undefined, at }) : undefined,
    };
    return [this.compiler.withDag(declaration, this.dagOf(node, daughters), false)];
  }

  private dagOf(mother: Node, daughters: readonly Node[]): Structure {
    const arcs = [mother, ...daughters].map((node, index): Arc => [MOTHER + index, node]);
    return freeze(this.workspace, this.workspace.cellWith(arcs));
  }

  /** The members of the list at a path; undefined if it is no list, or its end is open. */
  private listAt(node: Node, path: readonly string[]): Node[] | undefined {
    const { workspace, definitions } = this;
    const { lists } = definitions.settings;
    const [first, rest] = this.labelsOf([lists.first, lists.rest]);
    const members: Node[] = [];
    let list = workspace.follow(node, this.labelsOf(path));
    for (let member = workspace.get(list, first); member !== undefined; member = workspace.get(list, first)) {
      members.push(member);
      list = workspace.get(list, rest);
    }
    const [end, empty] = [typeOf(workspace, list), definitions.typeNamed(lists.null)];
    if (end === undefined || empty === undefined) return undefined;
    return definitions.hierarchy.subsumes(workspace.symbols, empty, end) ? members : undefined;
  }

  private labelsOf(names: readonly string[]): Label[] {
    return names.map((name) => this.workspace.symbols.knownLabel(name) ?? -1);
  }
}

function anySymbol(name: string, at: number): RuleSymbol {
  return { kind: "symbol", name, category: undefined, at };
}
