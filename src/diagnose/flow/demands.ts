/** The paths that rules read, and those lower down that feed them. */
import { ANY, type Category, MOTHER } from "../../grammar/layout.js";
import type { Location } from "../../messages/source.js";
import type { FeatureFlow } from "./feature-flow.js";
import { labelsOf, MAX_DEPTH, type Path } from "./paths.js";
import { placeInRule } from "./places.js";
import { type Position, type Statements, sameAs, useOf } from "./statements.js";

/** A rule looks at this path of a daughter: it gives it a value, or shares it with another symbol. */
export interface Read extends Position {
  readonly statements: Statements;
  readonly category: Category;
  readonly location: Location;
}

/** A path of a category that a rule checks, there or further up. */
export interface Demand {
  readonly category: Category;
  readonly path: Path;
  readonly read: Read;
}

const MAX_DEMANDS = 20_000;

/** An `X` is left out: what a rule says of it may be meant for only some of its categories. */
export function readsOf(flow: FeatureFlow): Read[] {
  return flow.grammar.rules.flatMap((rule) => (rule.isBare ? [] : readsIn(flow, flow.of(rule))));
}

function readsIn(flow: FeatureFlow, statements: Statements): Read[] {
  return [...statements.links.flat(), ...statements.settings].flatMap(({ slot, path }) => {
    const { symbol, category = ANY } = statements.symbols.get(slot) ?? {};
    if (slot === MOTHER || symbol?.category === undefined || path === "" || flow.isSupplied(path)) return [];
    const location = placeInRule(statements, { slot, path });
    return location ? { slot, path, statements, category, location } : [];
  });
}

/** The paths that are checked, and those of the daughters that pass their values up to them. */
export function demandsOf(flow: FeatureFlow, reads: readonly Read[]): Demand[] {
  const demands = new Map<string, Demand>();
  const add = (category: Category, path: Path, read: Read): void => {
    const key = `${category} ${path}`;
    if (category !== ANY && !demands.has(key) && demands.size < MAX_DEMANDS && labelsOf(path).length <= MAX_DEPTH)
      demands.set(key, { category, path, read });
  };
  for (const it of reads) if (useOf(it.statements, it) === "checked") add(it.category, it.path, it);
  for (const { category, path, read } of demands.values()) {
    for (const rule of flow.rulesFor(category)) {
      const statements = flow.of(rule);
      for (const below of sameAs(statements, { slot: MOTHER, path }))
        if (below.slot !== MOTHER) add(statements.symbols.get(below.slot)?.category ?? ANY, below.path, read);
    }
  }
  return [...demands.values()];
}
