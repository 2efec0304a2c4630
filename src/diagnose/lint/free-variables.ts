/** Free variables that the terms of two entries share. They stay as written, so they stand for the same thing. */
import { type Expression, isSequence, isVariable } from "../../features/terms/expression.js";
import { sharedFreeVariable } from "../../messages/grammar.js";
import { fileAndLine } from "../../messages/source.js";
import type { Declarations, EntryDeclaration } from "../../notation/declarations.js";
import { equationsIn, valuesIn } from "../../notation/traversal.js";
import type { Report } from "./report.js";

/** Reports each variable once, at the second entry that has it. */
export function checkFreeVariables({ entries }: Declarations, report: Report): void {
  const firstEntries = new Map<string, EntryDeclaration>();
  const reported = new Set<string>();
  for (const entry of entries) {
    for (const value of valuesIn(equationsIn(entry.body).map((equation) => equation.value))) {
      if (value.kind !== "expression") continue;
      for (const name of freeVariablesOf(value.expression)) {
        const first = firstEntries.get(name) ?? entry;
        firstEntries.set(name, first);
        if (first === entry || reported.has(name)) continue;
        reported.add(name);
        const message = sharedFreeVariable(name, entry.word, first.word, fileAndLine(first));
        report(message, { source: entry.source, at: value.at }, name);
      }
    }
  }
}

function freeVariablesOf(expression: Expression): Set<string> {
  const free = new Set<string>();
  const pending: [part: Expression, bound: readonly string[]][] = [[expression, []]];
  for (const [part, bound] of pending) {
    if (part.kind === "name" && isVariable(part.name) && !bound.includes(part.name)) free.add(part.name);
    else if (part.kind === "application") pending.push([part.callee, bound], [part.argument, bound]);
    else if (part.kind === "connective") pending.push([part.left, bound], [part.right, bound]);
    else if (part.kind === "negation") pending.push([part.body, bound]);
    else if (part.kind === "binding") pending.push([part.body, [...bound, part.variable]]);
    else if (isSequence(part)) for (const item of part.items) pending.push([item, bound]);
  }
  return free;
}
