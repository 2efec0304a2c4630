import { freeze } from "../features/freeze.js";
import { LimitReached } from "../features/limits.js";
import type { Structure } from "../features/store.js";
import type { TemplateDeclaration } from "../notation/declarations.js";
import { templateCycle } from "../notation/messages/grammar.js";
import type { Describer } from "./describer.js";

export interface TemplateReading {
  /** With its defaults still soft, and its types and conditions not yet checked. */
  readonly structure: Structure;
  readonly hasDefaults: boolean;
  readonly lexicalRules: readonly string[];
}

/** Builds each template once, when it is first used. Of two with one name, the later counts. */
export class Templates {
  readonly declared: ReadonlyMap<string, TemplateDeclaration>;
  private readonly built = new Map<TemplateDeclaration, readonly TemplateReading[]>();
  private readonly building: TemplateDeclaration[] = [];

  constructor(
    private readonly describer: Describer,
    declarations: readonly TemplateDeclaration[],
  ) {
    this.declared = new Map(declarations.map((template) => [template.name, template]));
  }

  /** Empty if the template contradicts itself. */
  readingsOf(template: TemplateDeclaration): readonly TemplateReading[] {
    let readings = this.built.get(template);
    if (readings) return readings;
    const { describer, building } = this;
    if (building.includes(template)) {
      const cycle = building.slice(building.indexOf(template));
      describer.report(templateCycle(cycle.map(({ name }) => name)), template);
      return [];
    }
    if (building.length >= describer.workspace.logic.limits.maxNesting) throw new LimitReached("maxNesting");
    building.push(template);
    try {
      readings = this.build(template);
    } finally {
      building.pop();
      // After a limit has been reported, the template counts as having no reading, so that its uses end at once.
      this.built.set(template, readings ?? []);
    }
    return readings;
  }

  private build(template: TemplateDeclaration): TemplateReading[] {
    const { describer } = this;
    const distinct = new Map<string, TemplateReading>();
    describer.eachReading(template, `the template "${template.name}"`, (scope) => {
      const lexicalRules: string[] = [];
      scope.lexicalRules = lexicalRules;
      scope.template = template.name;
      if (!describer.describe(scope, template.body)) return false;
      const structure = freeze(describer.workspace, scope.root);
      distinct.set(`${structure} ${lexicalRules}`, { structure, hasDefaults: scope.hasDefaults, lexicalRules });
      return true;
    });
    return [...distinct.values()];
  }
}
