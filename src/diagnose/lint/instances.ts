/** What loading a grammar of types and instances leaves unchecked, because no parse needs it. */
import { Store } from "../../features/store.js";
import { EndlessType } from "../../features/unify.js";
import { Workspace } from "../../features/workspace.js";
import type { Definitions } from "../../grammar/compile/definitions.js";
import type { Grammar } from "../../grammar/grammar.js";
import type { Diagnostics } from "../../messages/diagnostics.js";
import { contradictoryInstance, endlessConstraints } from "../../messages/grammar.js";

/** Expands the types that nothing uses, the labels, and the other instances that are neither rules nor entries. */
export function checkUnusedDefinitions(grammar: Grammar, definitions: Definitions, findings: Diagnostics): void {
  const workspace = new Workspace(new Store(grammar.store), grammar.logic);
  definitions.checkUnused(workspace, findings);
  const declared = new Set(grammar.declarations.instances);
  for (const instance of new Set([...declared, ...definitions.settings.labels])) {
    const { name, status, source, at } = instance;
    if (status !== "other") continue;
    if (!declared.has(instance)) definitions.checkNames(instance, findings);
    workspace.reset();
    try {
      definitions.describe(workspace, instance);
      const { fault } = definitions;
      if (fault) findings.report(contradictoryInstance(name, fault.clash), fault.source, fault.at);
    } catch (fault) {
      if (!(fault instanceof EndlessType)) throw fault;
      findings.report(endlessConstraints(`"${name}"`), source, at, name.length);
    }
  }
}
