/** Reads Minimal Recursion Semantics (Copestake et al. 2005) from the structure of a parse. */
import { isFeature, type Label } from "../../features/labels.js";
import { hasFeatures } from "../../features/special-arcs.js";
import type { TypeHierarchy } from "../../features/type-hierarchy.js";
import { typeOf } from "../../features/well-formed.js";
import type { Node, Workspace } from "../../features/workspace.js";
import type { InstanceSettings, MappingLine, MrsSettings } from "../../notation/declarations.js";
import type { Mrs, MrsConstant, MrsConstraint, MrsVariable, Predication } from "./tree.js";

/** A generator's mark on a variable, which is no property of it. */
const SKOLEM_FEATURE = "INSTLOC";

type Properties = MrsVariable["properties"];

export class MrsReader {
  private static readonly known = new WeakMap<Workspace, MrsReader>();
  private readonly types: TypeHierarchy;
  private readonly notRoles: ReadonlySet<string>;
  private readonly paths = new Map<readonly string[], Label[]>();
  /** For each list of lines, what it makes of the values that it has met. */
  private readonly mapped = new Map<readonly MappingLine[], Map<string, readonly (string | undefined)[]>>();
  private readonly variables = new Map<Node, MrsVariable>();
  private variableCount = 0;

  private constructor(
    private readonly workspace: Workspace,
    private readonly instances: InstanceSettings,
    private readonly settings: MrsSettings,
  ) {
    this.types = workspace.logic.types as TypeHierarchy;
    this.notRoles = new Set(["PRED", "LBL", ...settings.deletedRoles]);
  }

  /** Undefined if the grammar builds no MRS. */
  static of(workspace: Workspace, settings: InstanceSettings | undefined): MrsReader | undefined {
    if (settings?.mrs && !MrsReader.known.has(workspace))
      MrsReader.known.set(workspace, new MrsReader(workspace, settings, settings.mrs));
    return MrsReader.known.get(workspace);
  }

  read(sign: Node): Mrs {
    const { settings } = this;
    this.variables.clear();
    this.variableCount = 0;
    const content = this.follow(sign, settings.path);
    const invented = settings.inventsTop ? this.newHandle() : undefined;
    const [localTop, index] = [settings.topPath, settings.indexPath].map((path) => {
      const node = this.follow(content, path);
      return node === undefined ? undefined : this.variable(node);
    });
    const predications = this.listAt(content, settings.relationsPath).map((node) => this.predication(node));
    const handleConstraints = this.constraintsAt(content, settings.handleConstraintsPath, "HARG", "LARG");
    if (invented && localTop) handleConstraints.unshift({ left: invented, relation: "qeq", right: localTop });
    const icons = settings.individualConstraints;
    const individualConstraints = icons && this.constraintsAt(content, icons.path, icons.left, icons.right);
    return { top: invented ?? localTop, index, predications, handleConstraints, individualConstraints };
  }

  private predication(node: Node): Predication {
    const { workspace } = this;
    const handle = this.get(node, "LBL");
    const label = handle === undefined ? this.newHandle() : this.variable(handle);
    const roles: [string, MrsVariable | MrsConstant][] = [];
    for (const [feature, value] of workspace.arcs(node)) {
      const role = isFeature(feature) ? workspace.symbols.labelName(feature) : undefined;
      if (role === undefined || this.notRoles.has(role)) continue;
      const isVariable = this.variables.has(value) || this.isAtOrBelow(value, this.settings.variableType);
      roles.push([role, isVariable ? this.variable(value) : this.constant(value)]);
    }
    return { predicate: this.constant(this.get(node, "PRED")), label, roles };
  }

  private constraintsAt(content: Node | undefined, path: readonly string[], from: string, to: string): MrsConstraint[] {
    return this.listAt(content, path).flatMap((node) => {
      const [left, right] = [this.get(node, from), this.get(node, to)];
      if (left === undefined || right === undefined) return [];
      const relation = this.isAtOrBelow(node, "qeq") ? "qeq" : this.typeName(node);
      return { left: this.variable(left), relation, right: this.variable(right) };
    });
  }

  private constant(node: Node | undefined): MrsConstant {
    const type = typeOf(this.workspace, node);
    const text = this.typeName(node);
    return {
      text: this.settings.uncomposed.get(text) ?? text,
      isString: type !== undefined && this.workspace.symbols.isText(type),
    };
  }

  private newHandle(): MrsVariable {
    return { sort: this.settings.handleSort, number: this.variableCount++, properties: [] };
  }

  private variable(node: Node): MrsVariable {
    let variable = this.variables.get(node);
    if (!variable) {
      const { vpm } = this.settings;
      const sort = (vpm && this.map(vpm.sorts, [node], node)[0]) ?? this.typeName(node);
      const properties = vpm ? this.mappedProperties(node) : this.leavesOf(node);
      variable = { sort, number: this.variableCount++, properties };
      this.variables.set(node, variable);
    }
    return variable;
  }

  private mappedProperties(variable: Node): Properties {
    const properties: [string, string][] = [];
    for (const { paths, names, lines } of this.settings.vpm?.properties ?? []) {
      const inputs = paths.map((path) => {
        const node = this.follow(variable, path);
        // Only a node without features is the value of a property.
        return node !== undefined && hasFeatures(this.workspace, node) ? undefined : node;
      });
      for (const [index, value] of this.map(lines, inputs, variable).entries()) {
        if (value !== undefined) properties.push([names[index], value]);
      }
    }
    return properties;
  }

  /** Without a mapping, each path to a value that has no features is a property. */
  private leavesOf(variable: Node): Properties {
    const { workspace } = this;
    const leaves: [string, string][] = [];
    const pending: [node: Node, path: string[]][] = [[variable, []]];
    for (const [node, path] of pending) {
      workspace.checkUnfolded(pending.length);
      const arcs = workspace.arcs(node).filter(([label]) => isFeature(label));
      if (arcs.length === 0 && path.length > 0) leaves.push([path.join("."), this.typeName(node)]);
      for (const [label, value] of arcs) {
        const name = workspace.symbols.labelName(label);
        if (name !== SKOLEM_FEATURE) pending.push([value, [...path, name]]);
      }
    }
    return leaves;
  }

  /** The right side of the first line whose left side fits the values. An undefined input is a missing path. */
  private map(
    lines: readonly MappingLine[],
    inputs: readonly (Node | undefined)[],
    variable: Node,
  ): readonly (string | undefined)[] {
    const { workspace } = this;
    let key = `${typeOf(workspace, variable)}`;
    for (const input of inputs) key += input === undefined ? " -" : ` ${typeOf(workspace, input)}`;
    let known = this.mapped.get(lines);
    if (!known) {
      known = new Map();
      this.mapped.set(lines, known);
    }
    let outputs = known.get(key);
    if (!outputs) {
      const fits = (wanted: string, input: Node | undefined, isExact: boolean): boolean => {
        if (wanted.startsWith("[")) return this.isAtOrBelow(variable, wanted.slice(1, -1));
        if (input === undefined || wanted === "!") return input === undefined && wanted === "!";
        return wanted === "*" || this.typeName(input) === wanted || (!isExact && this.isAtOrBelow(input, wanted));
      };
      const line = lines.find(({ from, isExact }) => from.every((wanted, at) => fits(wanted, inputs[at], isExact)));
      outputs = (line?.to ?? []).map((output, at) => {
        if (output === "*") return inputs[at] === undefined ? undefined : this.typeName(inputs[at]);
        return output === "!" || output.startsWith("[") ? undefined : output;
      });
      known.set(key, outputs);
    }
    return outputs;
  }

  private isAtOrBelow(node: Node, name: string): boolean {
    const { symbols } = this.workspace;
    const [general, own] = [this.types.named(symbols, name), typeOf(this.workspace, node)];
    if (name === this.instances.topType) return true;
    return general !== undefined && own !== undefined && this.types.subsumes(symbols, general, own);
  }

  private typeName(node: Node | undefined): string {
    const type = typeOf(this.workspace, node);
    return type === undefined ? this.instances.topType : this.workspace.symbols.text(type);
  }

  private listAt(content: Node | undefined, path: readonly string[]): Node[] {
    const { first, rest } = this.instances.lists;
    const items: Node[] = [];
    for (let cell = this.follow(content, path); cell !== undefined; cell = this.get(cell, rest)) {
      const item = this.get(cell, first);
      if (item === undefined) break;
      items.push(item);
    }
    return items;
  }

  private get(node: Node, feature: string): Node | undefined {
    return this.workspace.get(node, this.workspace.symbols.label(feature));
  }

  private follow(node: Node | undefined, path: readonly string[]): Node | undefined {
    let labels = this.paths.get(path);
    if (!labels) {
      labels = path.map((feature) => this.workspace.symbols.label(feature));
      this.paths.set(path, labels);
    }
    return node === undefined ? undefined : this.workspace.follow(node, labels);
  }
}
