/** To `why`, a word is one node of an analysis: its entry, or its outermost affix rule. */
import type { Analysis } from "../../earley/forest/analysis.js";
import type { State } from "../../earley/state.js";
import type { Category } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { AffixChain } from "../../words/affix-chains.js";

export const isAffixNode = ({ steps }: Analysis): boolean => steps[0]?.rule.affix !== undefined;

/** The node and those inside it, outermost first. The last is the entry. */
export function layersOf(word: Analysis): Analysis[] {
  const layers = [word];
  for (const layer of layers) if (isAffixNode(layer)) layers.push(layer.daughters[0]);
  return layers;
}

export function chainOf(word: Analysis): AffixChain {
  const [stem, ...affixes] = layersOf(word).reverse();
  return { entry: stem.entry as Entry, rules: affixes.map(({ steps }) => steps[0].rule) };
}

export const categoryOf = ({ entry, state }: Analysis): Category => entry?.category ?? state.item.category;

/** The nodes that a tree shows. */
export function outsideWords(analyses: readonly Analysis[]): Analysis[] {
  const inside = new Set(analyses.filter(isAffixNode).flatMap(({ daughters }) => daughters));
  return analyses.filter((node) => !inside.has(node));
}

/** The layers of a word that no chart has built. `state` gives them their span. */
export function layersFor({ entry, rules }: AffixChain, state: State): Analysis[] {
  const layers: Analysis[] = [{ state, entry, steps: [], daughters: [] }];
  for (const { starts, dots } of rules)
    layers.unshift({ state, entry: undefined, steps: [starts[0], dots[0].steps[0]], daughters: [layers[0]] });
  return layers;
}
