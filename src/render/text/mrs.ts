/** The two forms in which DELPH-IN's tools exchange a parse: its semantics in SimpleMRS, and its derivation. */
import type { Leaf, Mrs, MrsConstant, MrsConstraint, MrsVariable, Tree } from "../../earley/forest/tree.js";
import { visible, visibleLines } from "../../support/terminal-text.js";
import { stringText } from "../inline.js";
import { listed, unfold } from "../unfolding.js";

/** On one line, or with a line for each relation. A variable has its properties where it is first written. */
export function mrsText(mrs: Mrs, layout: "line" | "lines" = "line"): string {
  const written = new Set<MrsVariable>();
  const variable = (it: MrsVariable): string => {
    const name = `${it.sort}${it.number}`;
    if (it.properties.length === 0 || written.has(it)) return name;
    written.add(it);
    return `${name} [ ${it.sort}${it.properties.map(([property, value]) => ` ${property}: ${value}`).join("")} ]`;
  };
  const value = (it: MrsVariable | MrsConstant): string =>
    "sort" in it ? variable(it) : it.isString ? stringText(it.text) : it.text;
  const constraints = (list: readonly MrsConstraint[]): string =>
    list.map(({ left, relation, right }) => `${variable(left)} ${relation} ${variable(right)} `).join("");

  const parts: string[] = [];
  const margin = (width: number): string => (layout === "line" ? " " : `\n${" ".repeat(width)}`);
  if (mrs.top) parts.push(`TOP: ${variable(mrs.top)}`);
  if (mrs.index) parts.push(`INDEX: ${variable(mrs.index)}`);
  const relations = mrs.predications.map(({ predicate, label, roles }) => {
    const head = `[ ${value(predicate)} LBL: ${variable(label)}`;
    return `${head}${roles.map(([role, filler]) => ` ${role}: ${value(filler)}`).join("")} ]`;
  });
  parts.push(`RELS: < ${relations.join(margin("[ RELS: < ".length))}${relations.length > 0 ? " " : ""}>`);
  parts.push(`HCONS: < ${constraints(mrs.handleConstraints)}>`);
  if (mrs.individualConstraints) parts.push(`ICONS: < ${constraints(mrs.individualConstraints)}>`);
  const text = `[ ${parts.join(margin(2))} ]`;
  return layout === "line" ? text : visibleLines(text);
}

/** `(id name score start end daughters...)`, with `("words")` as a leaf. Parses are not scored, so each score is 0. */
export function derivationText(tree: Tree): string {
  let id = 0;
  const text = unfold<Tree | Leaf>(tree, (node) => {
    if (node.kind === "word") return [`(${stringText(node.word)})`];
    return listed(`(${++id} ${node.instance ?? node.category} 0 ${node.start} ${node.end} `, node.children, " ", ")");
  });
  return visible(text);
}
