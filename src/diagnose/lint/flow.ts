/** Values that never arrive: paths that nothing sets, rules that pass nothing up, and paths that nothing reads. */
import type { Grammar } from "../../grammar/grammar.js";
import { type Category, categoryName, MOTHER } from "../../grammar/layout.js";
import { unreadPath, unsetPath } from "../../messages/flow.js";
import { fileAndLine } from "../../messages/source.js";
import type { Declarations, EntryDeclaration } from "../../notation/declarations.js";
import type { Mentions } from "../../notation/mentions.js";
import { groupedBy } from "../../support/groups.js";
import { type Demand, demandsOf, type Read, readsOf } from "../flow/demands.js";
import { FeatureFlow } from "../flow/feature-flow.js";
import { areAlike, labelsOf, type Path, pathOf, pathText } from "../flow/paths.js";
import { positionText, writerOf, writtenIn } from "../flow/places.js";
import { sameAs } from "../flow/statements.js";
import { usedNames } from "./definitions.js";
import { checkPassing } from "./passing.js";
import type { Report } from "./report.js";
import { checkSameExpansions } from "./same-expansions.js";

/** Types bring features of their own, so a grammar that has any is left alone. */
export function checkFlow(grammar: Grammar, mentions: Mentions, report: Report): void {
  if (grammar.declarations.types.length > 0) return;
  const flow = new FeatureFlow(grammar, foreignPathsOf(grammar.declarations, mentions));
  checkSameExpansions(grammar, flow.workspace, report);
  const reads = readsOf(flow);
  const demands = demandsOf(flow, reads);
  const explained = checkPassing(flow, demands, report);
  const unread = checkUnreadPaths(flow, demands, report);
  checkUnsetPaths(
    flow,
    reads.filter((it) => !explained.has(it) && !unread.has(it)),
    report,
  );
}

/** Templates and lexical rules that nothing uses may be meant for analysed text, or for another lexicon. */
function foreignPathsOf(declarations: Declarations, mentions: Mentions): Path[] {
  const { templates, lexicalRules } = declarations;
  const used = usedNames(declarations, mentions);
  if ([...templates, ...lexicalRules].every(({ name }) => used.has(name))) return [];
  const outputs = lexicalRules.flatMap(({ assignments }) =>
    assignments.map((it) => ({ ...it, path: it.path.slice(1) })),
  );
  const written = writtenIn([...templates.flatMap(({ body }) => body), ...outputs]);
  const isLeaf = ({ path, value }: (typeof written)[number]): boolean => path !== "" && value.kind !== "matrix";
  return [...new Set(written.filter(isLeaf).map(({ path }) => path))];
}

/** Words have a value at a path that nothing reads, and none at a like one that is read. Returns those reads. */
function checkUnreadPaths(flow: FeatureFlow, demands: readonly Demand[], report: Report): Set<Read> {
  const explained = new Set<Read>();
  const reported = new Set<string>();
  const byCategory = groupedBy(demands, ({ category }) => category);
  const { declarations } = flow.grammar;
  const { templates, lexicalRules } = declarations;
  // A template or lexical rule may copy the value to another path, where it is read.
  const copied = [
    ...writtenIn(templates.flatMap(({ body }) => body)).flatMap(({ path, value }) =>
      value.kind === "path" ? path : [],
    ),
    ...lexicalRules.flatMap(({ assignments }) =>
      assignments.flatMap(({ path, value }) =>
        value.kind === "path" && `${value.labels.slice(1)}` !== `${path.slice(1)}` ? pathOf(value.labels.slice(1)) : [],
      ),
    ),
  ];
  const isUsed = (path: Path): boolean =>
    copied.some((it) => path.startsWith(it)) ||
    [...flow.wordCategories].some((it) => flow.wordClass(it).paths.has(path) && flow.isRead(it, path));
  for (const category of flow.wordCategories) {
    const { values } = flow.wordClass(category);
    const wanted = (byCategory.get(category) ?? []).flatMap((demand) =>
      [demand.path, ...flow.wordPaths.filter((it) => it.startsWith(demand.path))].map((like) => ({ like, demand })),
    );
    for (const [path, entries] of values) {
      if (flow.isSupplied(path)) continue;
      for (const { like, demand } of wanted) {
        if (!areAlike(like, path) || isUsed(path)) continue;
        const entry = entries.find((it) => !values.get(like)?.includes(it));
        const writer = entry && writerOf(declarations, entry.declaration as EntryDeclaration, path);
        if (!writer || writerOf(declarations, entry.declaration as EntryDeclaration, like)) continue;
        explained.add(demand.read);
        const key = `${fileAndLine(writer)} ${path}`;
        if (reported.has(key)) continue;
        reported.add(key);
        const who = writer.template ? `the template "${writer.template}"` : `the entry for "${entry.word}"`;
        const message = unreadPath(who, pathText(path), pathText(like));
        report(message, writer, labelsOf(path).at(-1));
      }
    }
  }
  return explained;
}

/** One finding for each path of a category, at the first rule that reads it. */
function checkUnsetPaths(flow: FeatureFlow, reads: readonly Read[], report: Report): void {
  for (const alike of groupedBy(reads, ({ category, path }) => `${category} ${path}`).values()) {
    const [{ category, path }] = alike;
    if (flow.isSet(category, path)) continue;
    const like = flow.wordPaths.find((it) => areAlike(it, path) && flow.isSet(category, it));
    // Where the rule shares a larger part of the daughter, an equation on a path inside it may be there to set it.
    const isSetHere = ({ statements, slot }: Read): boolean =>
      [...statements.links, ...statements.copies]
        .flat()
        .some((it) => it.slot === slot && it.path !== path && path.startsWith(it.path));
    const isUsedAbove = (read: Read): boolean =>
      sameAs(read.statements, read).some(
        (it) => it.slot === MOTHER && it.path.endsWith(path) && flow.isRead(read.statements.rule.category, it.path),
      );
    // A rule may also keep a value of its own on a daughter, by computing it or by writing the path more than once.
    const isKeptHere = ({ statements, slot }: Read): boolean => {
      const whole = `${statements.symbols.get(slot)?.symbol.name} ${path}`;
      const isComputed = statements.copies.some(([it]) => it.slot === slot && it.path.startsWith(path));
      return (
        isComputed ||
        writtenIn(statements.rule.declaration.constraints).filter((it) => it.path.startsWith(whole)).length > 1
      );
    };
    const faulty = alike.filter((it) => (isSetHere(it) ? like && !isUsedAbove(it) : like || !isKeptHere(it)));
    if (faulty.length === 0) continue;
    const [first] = faulty;
    const others = new Set(faulty.map(({ statements }) => statements.rule.declaration)).size - 1;
    const [written, meant] = [path, like].map((it) => it && positionText(first.statements, { ...first, path: it }));
    report(
      unsetPath(written as string, nameOf(flow.grammar, category), meant, others),
      first.location,
      labelsOf(path).at(-1),
    );
  }
}

const nameOf = ({ store }: Grammar, category: Category): string => categoryName(store.symbols, category);
