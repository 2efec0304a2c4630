import { freeze } from "../../features/freeze.js";
import { templateCycle } from "../../messages/grammar.js";
import { passable } from "../../messages/message.js";
import type { TemplateDeclaration } from "../../notation/declarations.js";
import { equatedValues, valuesIn } from "../../notation/traversal.js";
import { stronglyConnected } from "../../support/graph.js";
import { LimitReached } from "../../support/limits.js";
import type { NodeBuilder, TemplateReading } from "./scope.js";

/** Builds each template once, when it is first used. Of two with one name, the later counts. */
export class Templates {
  readonly declared: ReadonlyMap<string, TemplateDeclaration>;
  private readonly order: ReadonlyMap<TemplateDeclaration, number>;
  /** Templates that use each other share a component. Worked out only if one uses a later one. */
  private components: ReadonlyMap<TemplateDeclaration, unknown> | undefined;
  private readonly built = new Map<TemplateDeclaration, readonly TemplateReading[]>();
  private readonly building: TemplateDeclaration[] = [];

  constructor(
    private readonly describer: NodeBuilder,
    declarations: readonly TemplateDeclaration[],
  ) {
    this.declared = new Map(declarations.map((template) => [template.name, template]));
    this.order = new Map(declarations.map((template, index) => [template, index]));
  }

  /**
   * Empty if the template contradicts itself. A use that closes a cycle is reported, and adds no constraint. Without
   * `stores`, it is built only for its faults, and the result means nothing.
   */
  readingsOf(template: TemplateDeclaration, stores = true): readonly TemplateReading[] {
    const { describer, building } = this;
    const user = building.at(-1);
    const cycle = user && this.cycleClosedBy(user, template);
    if (cycle) {
      describer.report(passable(templateCycle(cycle), `the use of "${template.name}" in "${user.name}"`), user);
      const { workspace } = describer;
      return [{ structure: freeze(workspace, workspace.emptyCell()), hasDefaults: false, lexicalRules: [] }];
    }
    let readings = this.built.get(template);
    if (readings) return readings;
    if (building.length >= describer.workspace.logic.limits.maxNesting) throw new LimitReached("maxNesting");
    building.push(template);
    try {
      readings = this.build(template, stores);
    } finally {
      building.pop();
      // After a limit has been reported, the template counts as having no reading, so that its uses end at once.
      if (stores || !readings) this.built.set(template, readings ?? []);
    }
    return readings;
  }

  /**
   * The names on the cycle, from `user` on, if `used` is defined no earlier and leads back to it. Every cycle has such a
   * use, and PC-PATR ignores it too. So which use is left out does not depend on the order in which templates are built.
   */
  private cycleClosedBy(user: TemplateDeclaration, used: TemplateDeclaration): string[] | undefined {
    if ((this.order.get(used) ?? 0) < (this.order.get(user) ?? 0)) return undefined;
    this.components ??= new Map(
      stronglyConnected(this.declared.values(), (template) => this.usedBy(template)).flatMap((component) =>
        component.map((template) => [template, component]),
      ),
    );
    if (this.components.get(used) !== this.components.get(user)) return undefined;
    const reachedFrom = new Map<TemplateDeclaration, TemplateDeclaration | undefined>([[used, undefined]]);
    for (const template of reachedFrom.keys()) {
      if (template === user) break;
      for (const next of this.usedBy(template)) if (!reachedFrom.has(next)) reachedFrom.set(next, template);
    }
    const route: string[] = [];
    for (let step = reachedFrom.get(user); step; step = reachedFrom.get(step)) route.push(step.name);
    return [user.name, ...route.reverse()];
  }

  private usedBy({ body }: TemplateDeclaration): TemplateDeclaration[] {
    return valuesIn(equatedValues(body)).flatMap((value) => {
      const name = value.kind === "template" ? value.name : value.kind === "tag" ? value.unlessDeclared : undefined;
      return (name !== undefined && this.declared.get(name)) || [];
    });
  }

  private build(template: TemplateDeclaration, stores: boolean): TemplateReading[] {
    const { describer } = this;
    const distinct = new Map<string, TemplateReading>();
    describer.eachReading(template, `the template "${template.name}"`, (scope) => {
      const lexicalRules: string[] = [];
      scope.lexicalRules = lexicalRules;
      scope.template = template.name;
      if (!describer.describe(scope, template.body)) return false;
      if (!stores) return true;
      const structure = freeze(describer.workspace, scope.root);
      distinct.set(`${structure} ${lexicalRules}`, { structure, hasDefaults: scope.hasDefaults, lexicalRules });
      return true;
    });
    return [...distinct.values()];
  }
}
