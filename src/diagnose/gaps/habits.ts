/** What a grammar's rules usually do with a path of a category. A rule that departs from the habit is suspect. */
import { ANY, type Category, MOTHER } from "../../grammar/layout.js";
import type { RuleDeclaration } from "../../notation/declarations.js";
import type { FeatureFlow } from "../flow/feature-flow.js";
import { labelsOf } from "../flow/paths.js";
import { type Position, type Statements, type Use, useOf } from "../flow/statements.js";

interface Usage {
  readonly declaration: RuleDeclaration;
  readonly use: Use;
}

export class Habits {
  private readonly usages = new Map<string, Usage[]>();

  private features: ReadonlySet<string> | undefined;

  constructor(private readonly flow: FeatureFlow) {}

  /** Whether some rule gives the feature a value, or shares it by name. */
  isInRules(feature: string): boolean {
    this.features ??= new Set(
      this.flow.grammar.rules.flatMap((rule) => {
        const { settings, links } = this.flow.of(rule);
        return [...settings, ...links.flat()].flatMap(({ path }) => labelsOf(path));
      }),
    );
    return this.features.has(feature);
  }

  /** The shares of the other rules with such a mother or daughter that do something with the path, and that check it. */
  of(own: Statements, { slot, path }: Position, category: Category): { handled: number; checked: number } {
    const isOpen = own.symbols.get(slot)?.category === ANY;
    const key = `${slot === MOTHER} ${category} ${isOpen} ${path}`;
    let usages = this.usages.get(key);
    if (!usages) {
      const bySymbol = new Map<object, Usage>();
      for (const rule of this.flow.grammar.rules) {
        const statements = this.flow.of(rule);
        for (const [other, { symbol, category: its }] of statements.symbols) {
          if ((other === MOTHER) === (slot === MOTHER) && (its === category || (isOpen && its === ANY)))
            bySymbol.set(symbol, { declaration: rule.declaration, use: useOf(statements, { slot: other, path }) });
        }
      }
      usages = [...bySymbol.values()];
      this.usages.set(key, usages);
    }
    const others = usages.filter(({ declaration }) => declaration !== own.rule.declaration);
    const share = (counts: (use: Use) => boolean): number =>
      others.filter(({ use }) => counts(use)).length / (others.length + 1);
    return { handled: share((use) => use !== "ignored"), checked: share((use) => use === "checked") };
  }
}
