/** Names the nodes of a tree in a grammar that has no categories: the first label that unifies with a node wins. */
import { freeze } from "../../features/freeze.js";
import { isFeature, type Label } from "../../features/labels.js";
import type { Structure } from "../../features/store.js";
import type { Atom } from "../../features/symbols.js";
import { unify } from "../../features/unify.js";
import { meetOf, typeOf } from "../../features/well-formed.js";
import { type Node, Workspace } from "../../features/workspace.js";
import type { Grammar } from "../../grammar/grammar.js";
import type { InstanceDeclaration, InstanceSettings } from "../../notation/declarations.js";
import { writtenValues } from "../../notation/traversal.js";

interface Template {
  readonly declaration: InstanceDeclaration;
  /** The types that it writes out. They rule out nearly every label that does not fit, without expanding it. */
  readonly tests: readonly { readonly path: readonly Label[]; readonly type: Atom }[];
  /** Null if it has no text, and so is no label. */
  expanded?: { readonly structure: Structure; readonly text: string } | null;
}

export class Labeller {
  private static readonly known = new WeakMap<Workspace, Labeller>();
  private readonly templates: readonly Template[];
  private readonly textPath: readonly Label[];
  private scratch: Workspace | undefined;

  private constructor(
    private readonly workspace: Workspace,
    private readonly grammar: Grammar,
    { labels, labelPath }: InstanceSettings,
  ) {
    const { symbols, logic } = workspace;
    const labelsOf = (path: readonly string[]): Label[] => path.map((name) => symbols.label(name));
    this.textPath = labelsOf(labelPath);
    this.templates = labels.map((declaration) => ({
      declaration,
      tests: writtenValues(declaration.body).flatMap(({ path, value }) => {
        const name = value.kind === "atom" ? value.text : value.kind === "matrix" ? value.type : undefined;
        if (name === undefined || path.length === 0) return [];
        const type = value.kind === "atom" && value.quoted ? symbols.atom(name) : logic.types?.named(symbols, name);
        return type === undefined ? [] : { path: labelsOf(path), type };
      }),
    }));
  }

  /** Undefined if the grammar has categories. */
  static of(workspace: Workspace, grammar: Grammar): Labeller | undefined {
    const settings = grammar.definitions?.settings;
    if (settings && !Labeller.known.has(workspace))
      Labeller.known.set(workspace, new Labeller(workspace, grammar, settings));
    return Labeller.known.get(workspace);
  }

  labelOf(node: Node): string | undefined {
    const { workspace } = this;
    for (const template of this.templates) {
      const mayFit = template.tests.every(({ path, type }) => {
        const own = typeOf(workspace, workspace.follow(node, path));
        return own === undefined || own === type || meetOf(workspace, own, type) !== 0;
      });
      if (!mayFit) continue;
      if (template.expanded === undefined) template.expanded = this.expand(template.declaration);
      if (template.expanded && this.fits(template.expanded.structure, node)) return template.expanded.text;
    }
    return undefined;
  }

  /** A label has a type of its own, which no phrase has. So only the values of its features are compared. */
  private fits(label: Structure, node: Node): boolean {
    const { workspace } = this;
    return workspace.trial(() =>
      workspace.arcs(workspace.load(label)).every(([feature, value]) => {
        const own = isFeature(feature) && feature !== this.textPath[0] ? workspace.get(node, feature) : undefined;
        return own === undefined || unify(workspace, own, value);
      }),
    );
  }

  private expand(declaration: InstanceDeclaration): Template["expanded"] {
    this.scratch ??= new Workspace(this.workspace.store, this.workspace.logic);
    const { scratch } = this;
    scratch.reset();
    const root = this.grammar.definitions?.describe(scratch, declaration);
    const text = root === undefined ? undefined : typeOf(scratch, scratch.follow(root, this.textPath));
    if (root === undefined || text === undefined || !scratch.symbols.isText(text)) return null;
    return { structure: freeze(scratch, root), text: scratch.symbols.text(text) };
  }
}
