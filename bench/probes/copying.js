// Unifies the pairs of structures that a parse meets, in the engine's way and by the textbook's full copies.
import { Parser } from "../../src/earley/parser.js";
import { copying as copied, freeze } from "../../src/features/freeze.js";
import { unify } from "../../src/features/unify.js";
import { MOTHER } from "../../src/grammar/layout.js";
import { arcsOf, canonical, copy, Dag, follow, unifyInPlace } from "../../test/support/textbook-unifier.js";
import { median, timed } from "../timing.js";
import { load } from "./loading.js";

/** Those that pass the quick check and are not remembered. They stay valid for as long as `parser.items` does. */
function pairsMet(parser, sentences) {
  const { items } = parser;
  const unifyAfresh = items.unifyAfresh.bind(items);
  const pairs = [];
  items.unifyAfresh = (waiting, nth, finished) => {
    pairs.push({ state: waiting.dag, slot: waiting.dot.slot, constituent: finished.dag });
    return unifyAfresh(waiting, nth, finished);
  };
  for (const line of sentences) parser.parse(parser.sentence(line, { exact: true }));
  return { workspace: items.workspace, pairs };
}

function dagOf(workspace, structure) {
  const made = new Map();
  const build = (node) => {
    if (node < 0) return new Dag(String(node));
    if (made.has(node)) return made.get(node);
    const arcs = workspace.arcs(node);
    const dag = new Dag(arcs.length > 0 ? new Map() : null);
    made.set(node, dag);
    for (const [label, value] of arcs) dag.content.set(label, build(value));
    return dag;
  };
  workspace.reset();
  return build(workspace.load(structure));
}

function quasiDestructively(workspace, { state, slot, constituent }) {
  workspace.reset();
  const root = workspace.load(state);
  const fits = unify(workspace, workspace.get(root, slot), workspace.get(workspace.load(constituent), MOTHER));
  return fits ? freeze(workspace, root) : undefined;
}

function byFullCopies({ stateDag, slot, constituentDag }) {
  const root = copy(stateDag);
  return unifyInPlace(follow(root, [slot]), copy(follow(constituentDag, [MOTHER]))) ? root : undefined;
}

function nodesWithArcs(dag) {
  const copies = new Map();
  copy(dag, copies);
  return [...copies.keys()].filter((node) => arcsOf(node).size > 0).length;
}

export default function copying({ sentences, most, passes, ...files }) {
  const { workspace, pairs: met } = pairsMet(new Parser(load(files)), sentences);
  const stride = Math.ceil(met.length / most);
  const pairs = met
    .filter((_, index) => index % stride === 0)
    .map((it) => ({ ...it, stateDag: dagOf(workspace, it.state), constituentDag: dagOf(workspace, it.constituent) }))
    .filter(({ stateDag, slot, constituentDag }) => follow(stateDag, [slot]) && follow(constituentDag, [MOTHER]));

  const before = copied.copied;
  const results = pairs.map((pair) => quasiDestructively(workspace, pair));
  const ourNodes = copied.copied - before;
  let fullNodes = 0;
  for (const [index, pair] of pairs.entries()) {
    const [ours, full] = [
      results[index] === undefined ? undefined : dagOf(workspace, results[index]),
      byFullCopies(pair),
    ];
    if ((ours && canonical(ours)) !== (full && canonical(full)))
      throw new Error(`the results differ for pair ${index}`);
    fullNodes += nodesWithArcs(pair.stateDag) + nodesWithArcs(follow(pair.constituentDag, [MOTHER]));
  }
  const secondsOf = (way) => median(Array.from({ length: passes }, () => timed(() => pairs.forEach(way)).seconds));
  return {
    met: met.length,
    pairs: pairs.length,
    failures: results.filter((result) => result === undefined).length,
    ours: { nodes: ourNodes, seconds: secondsOf((pair) => quasiDestructively(workspace, pair)) },
    full: { nodes: fullNodes, seconds: secondsOf(byFullCopies) },
  };
}
