/** The node that each kind of written value stands for; undefined where the value clashes with itself. */
import { DEFAULT, type Label, TYPE } from "../../features/labels.js";
import { expressionAtom, expressionCell } from "../../features/terms/nodes.js";
import { normalize } from "../../features/terms/reduce.js";
import { holesOf } from "../../features/terms/substitute.js";
import { typedCell } from "../../features/types.js";
import { unify } from "../../features/unify.js";
import type { Node } from "../../features/workspace.js";
import * as say from "../../messages/grammar.js";
import { passable } from "../../messages/message.js";
import { featureWithoutValue } from "../../messages/patr.js";
import type { ExpressionValue, MatrixValue, TemplateUse, Value } from "../../notation/declarations.js";
import { withPairedFeatures } from "../../notation/read.js";
import { LimitReached } from "../../support/limits.js";
import { nearSpellings } from "../../support/near-spellings.js";
import { conditionalValue, mentionsLongPath, mustExpand } from "./conditional-values.js";
import type { NodeBuilder, Scope } from "./scope.js";

/** Looking for near spellings takes a pass over all names, too slow for a lexicon whose every entry needs it. */
const MAX_HINTS = 200;

export function nodeFor(describer: NodeBuilder, scope: Scope, value: Value, label?: Label): Node | undefined {
  const { workspace } = describer;
  switch (value.kind) {
    case "atom": {
      const { text } = value;
      if (value.quoted) return workspace.symbols.keyedAtom(`quoted ${text}`, () => ({ kind: "text", text }));
      const type = typeNamed(describer, text, label);
      return type === undefined ? workspace.symbols.atom(text) : typedCell(workspace, type);
    }
    case "default":
      scope.hasDefaults = true;
      return workspace.cellWith([
        [DEFAULT, typeNamed(describer, value.text, label) ?? workspace.symbols.atom(value.text)],
      ]);
    case "matrix":
      return matrixNode(describer, scope, value.includes ? paired(describer, scope, value) : value, label);
    case "tag": {
      const { unlessDeclared: name, at } = value;
      const isTag = name === undefined || !isDeclared(describer, name);
      const node = isTag
        ? describer.tagged(scope, value.name)
        : templateNode(describer, scope, { kind: "template", name, at });
      if (node === undefined) return undefined;
      const content = value.value ? describer.construct(scope, value.value, label) : node;
      return content !== undefined && (content === node || unify(workspace, node, content)) ? node : undefined;
    }
    case "path":
      return describer.atPath(scope, value);
    case "template":
      return templateNode(describer, scope, value);
    case "alternatives": {
      const { alternatives } = value;
      const keeps = scope.keepsAlternatives && alternatives.length > 1;
      if (keeps && !mustExpand(describer, alternatives) && !mentionsLongPath(scope, alternatives)) {
        return conditionalValue(describer, scope, value, label);
      }
      const chosen = scope.choices.choose(alternatives);
      return chosen && describer.construct(scope, chosen, label);
    }
    case "not":
      return conditionalValue(describer, scope, value, label);
    case "expression":
      return expressionNode(describer, scope, value);
    case "variable":
      if (describer.onVariable) return describer.onVariable(value.index);
      describer.report(say.misplacedVariable(), { source: scope.source, at: value.at }, 2);
      return workspace.emptyCell();
  }
}

function typeNamed(describer: NodeBuilder, name: string, label?: Label): Node | undefined {
  const { logic, symbols } = describer.workspace;
  return logic.types && !describer.names.holdsNames(label) ? logic.types.named(symbols, name) : undefined;
}

function isDeclared(describer: NodeBuilder, name: string): boolean {
  const { templates, lexicalRuleNames } = describer;
  return templates.declared.has(name) || lexicalRuleNames.has(name) || typeNamed(describer, name) !== undefined;
}

/** A description for `patr fs` is read without the grammar, so only here can `[Number SG]` be told from two templates. */
function paired(describer: NodeBuilder, { source }: Scope, matrix: MatrixValue): MatrixValue {
  if (!describer.bareNamesAreAtoms || describer.declarations.sources.includes(source)) return matrix;
  return withPairedFeatures(
    matrix,
    (name) => isDeclared(describer, name),
    ({ name, at }) => describer.report(featureWithoutValue(name), { source, at }, name.length),
  );
}

function matrixNode(describer: NodeBuilder, scope: Scope, value: MatrixValue, label?: Label): Node | undefined {
  const { workspace } = describer;
  const cell = workspace.emptyCell();
  for (let index = 0; index < value.features.length; index++) {
    const feature = value.features[index];
    const own = workspace.symbols.label(feature.label);
    const child = describer.construct(scope, feature.value, own);
    if (child === undefined || !describer.attach(cell, own, child)) return undefined;
  }
  if (value.type !== undefined) {
    const type = typeNamed(describer, value.type);
    if (type !== undefined) workspace.set(cell, TYPE, type);
    else {
      const near = nearSpellings(value.type, new Set(describer.declarations.types.map(({ name }) => name)));
      describer.report(say.undefinedType(value.type, near), { source: scope.source, at: value.at }, value.type.length);
    }
  }
  for (const included of value.includes ?? []) {
    const node = describer.construct(scope, included);
    if (node === undefined || !unify(workspace, cell, node)) return undefined;
  }
  // Where `[]` must clash with an atom, as in NLTK, the hidden "no slash" arc makes it a complex value.
  const isNested = label !== undefined && describer.declarations.conventions.emptyMatrixIsComplex;
  const { nested, empty, lists } = describer.slashUse;
  if (isNested && (nested || empty || value.features.length === 0)) describer.markNoSlash(cell);
  // A list has a length, and so clashes with a matrix that is marked as having none.
  if (isNested && lists && workspace.get(cell, describer.names.length) === undefined) {
    describer.attach(cell, describer.names.length, describer.names.noLength);
  }
  return cell;
}

function templateNode(describer: NodeBuilder, scope: Scope, { name, at }: TemplateUse): Node | undefined {
  const { workspace, templates } = describer;
  const template = templates.declared.get(name);
  let lexicalRules: readonly string[] = [];
  let node = workspace.emptyCell();
  if (template) {
    const reading = scope.choices.choose(templates.readingsOf(template));
    // A template that contradicts itself has been reported already.
    workspace.clash = undefined;
    if (!reading) return undefined;
    scope.hasDefaults ||= reading.hasDefaults;
    lexicalRules = reading.lexicalRules;
    node = workspace.load(reading.structure);
  } else if (describer.lexicalRuleNames.has(name)) lexicalRules = [name];
  else if (describer.bareNamesAreAtoms || typeNamed(describer, name) !== undefined) {
    return describer.construct(scope, { kind: "atom", text: name, at });
  } else {
    const near = describer.diagnostics.all.length < MAX_HINTS ? nearSpellings(name, templates.declared.keys()) : [];
    describer.report(say.undefinedTemplate(name, near), { source: scope.source, at }, name.length);
  }
  for (const rule of lexicalRules) {
    if (scope.lexicalRules) scope.lexicalRules.push(rule);
    else
      describer.report(
        passable(say.misplacedLexicalRule(rule), "this use of it"),
        { source: scope.source, at },
        name.length,
      );
  }
  return node;
}

function expressionNode(
  describer: NodeBuilder,
  scope: Scope,
  { expression, embedded }: ExpressionValue,
): Node | undefined {
  const { workspace } = describer;
  if (holesOf(expression).length === 0) {
    try {
      return expressionAtom(workspace, normalize(expression, workspace.logic.limits.maxReductions));
    } catch (fault) {
      // Left unreduced, it reaches the same limit in the sentences that use it, and only in those.
      if (!(fault instanceof LimitReached)) throw fault;
    }
  }
  workspace.logic.hasExpressions = true;
  const matrices = new Map([...(embedded ?? [])].map(([name, value]) => [name, describer.construct(scope, value)]));
  if ([...matrices.values()].includes(undefined)) return undefined;
  return expressionCell(workspace, expression, (name) => matrices.get(name) ?? describer.tagged(scope, name));
}
