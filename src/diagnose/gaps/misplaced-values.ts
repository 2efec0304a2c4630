/** Values that a rule or word has at a wrong path, and values that a word lacks. */
import { categoryName, MOTHER } from "../../grammar/layout.js";
import { ruleText } from "../../grammar/rule-text.js";
import * as say from "../../messages/gaps.js";
import { fileAndLine } from "../../messages/source.js";
import type { EntryDeclaration } from "../../notation/declarations.js";
import type { FeatureFlow } from "../flow/feature-flow.js";
import { areAlike, eachPath, type Path, pathText } from "../flow/paths.js";
import { bodiesOf, placeInRule, positionText, writerOf } from "../flow/places.js";
import type { Statements } from "../flow/statements.js";
import { scoreOfUnsetValue, scoreOfWrongPath } from "./clues.js";
import type { Candidate } from "./gap.js";
import { type Clash, clashesOf, hasValue, type ParseNode, sourcesOf, viewAt } from "./parse-nodes.js";
import { readerText, valueText } from "./wording.js";

/** The paths of a node that are like this one, and whose values would clash with its value. */
function rivalsOf({ final }: ParseNode, path: Path): { rival: Path; clash: Clash }[] {
  const rivals: { rival: Path; clash: Clash }[] = [];
  const own = viewAt(final, path);
  eachPath(final, (rival, view) => {
    const [clash] = own && areAlike(path, rival) ? clashesOf(own, view) : [];
    if (clash) rivals.push({ rival, clash });
  });
  return rivals;
}

const sideText = (node: ParseNode, path: Path, clash: Clash, side: 0 | 1): string =>
  valueText(sourcesOf(node, path + clash.path), path + clash.path, clash.values[side]);

/** The rule reads a path of a daughter that nothing sets, or sets one of its mother that nothing reads. */
export function wrongPathsInRule(flow: FeatureFlow, node: ParseNode, statements: Statements): Candidate[] {
  return [...statements.links.flat(), ...statements.settings].flatMap((position) => {
    const { slot, path } = position;
    const holder = node.symbols.get(slot);
    if (!holder || (slot === MOTHER ? flow.isRead(holder.category, path) : flow.isSet(holder.category, path)))
      return [];
    const location = placeInRule(statements, position);
    if (!location) return [];
    return rivalsOf(holder, path).flatMap(({ rival, clash }) => {
      if (hasValue(holder.own, rival + clash.path) === (slot === MOTHER)) return [];
      const [written, meant] = [path, rival].map((it) => positionText(statements, { slot, path: it }));
      const [here, there] = [sideText(holder, path, clash, 0), sideText(holder, rival, clash, 1)];
      return {
        key: `${fileAndLine(location)} ${written}`,
        location,
        describe: () => ({
          message:
            slot === MOTHER
              ? say.wrongPathOfMother(meant, here, ruleText(statements.rule.declaration), written)
              : say.wrongPathInRule(written, there, meant),
          span: node.span,
          details: [say.wouldClash(slot === MOTHER ? there : here), say.meantPath(meant)],
        }),
        score: scoreOfWrongPath(flow.wordPaths.includes(path)),
      };
    });
  });
}

/** The word has a value at a path that nothing reads, and none at a like path that the parse has filled. */
export function wrongPathsInWord(flow: FeatureFlow, node: ParseNode, entry: EntryDeclaration): Candidate[] {
  const found: Candidate[] = [];
  eachPath(node.own, (path, view) => {
    if (view.kind !== "atom" || flow.isSupplied(path) || flow.isRead(node.category, path)) return;
    for (const { rival, clash } of rivalsOf(node, path)) {
      if (hasValue(node.own, rival)) continue;
      const writer = writerOf(flow.grammar.declarations, entry, path);
      const here = sideText(node, path, clash, 0);
      found.push({
        key: `${fileAndLine(writer ?? entry)} ${path}`,
        location: writer ?? entry,
        describe: () => ({
          message: say.wrongPathInWord(emptyText(flow, node, rival), here, writer?.template, pathText(path)),
          span: node.span,
          details: [say.wouldClash(sideText(node, rival, clash, 1)), say.meantPath(pathText(rival))],
        }),
        score: scoreOfWrongPath(false),
      });
    }
  });
  return found;
}

/** The word has no value where others of its category have one, and the parse has put one there. */
export function unsetValues(flow: FeatureFlow, node: ParseNode, entry: EntryDeclaration): Candidate[] {
  const { size, values } = flow.wordClass(node.category);
  return [...values].flatMap(([path, peers]) => {
    const given = viewAt(node.final, path);
    if (given?.kind !== "atom" || flow.isSupplied(path) || viewAt(node.own, path)) return [];
    const clashes = (peer: (typeof peers)[number]): boolean =>
      clashesOf(viewAt(flow.viewOf(peer), path), given).length > 0;
    const rival = peers.slice(0, MAX_PEERS).some(clashes);
    const template = templateLacking(flow, entry, path, peers);
    const location = template ?? entry;
    const category = categoryName(flow.workspace.symbols, node.category);
    return {
      key: `${fileAndLine(location)} ${path}`,
      location,
      describe: () => ({
        message: say.notSet(emptyText(flow, node, path), node.word ?? "", category, template?.template),
        span: node.span,
        details: [say.heldAgainst(valueText(sourcesOf(node, path), path, given.text))],
      }),
      score: scoreOfUnsetValue(peers.length / Math.max(1, size - 1), rival, template !== undefined),
    };
  });
}

const MAX_PEERS = 20;

/** A template of the entry that no word with a value at the path uses, and that writes something beside the path. */
function templateLacking(
  flow: FeatureFlow,
  entry: EntryDeclaration,
  path: Path,
  peers: readonly { readonly declaration: EntryDeclaration | undefined }[],
): ReturnType<typeof bodiesOf>[number] | undefined {
  const { declarations } = flow.grammar;
  const bodies = (it: EntryDeclaration | undefined): ReturnType<typeof bodiesOf> =>
    it ? bodiesOf(declarations, it) : [];
  if (peers.length > MAX_PEERS) return undefined;
  const theirs = peers.flatMap(({ declaration }) => bodies(declaration));
  const setters = theirs.filter(({ template, written }) => template && written.some((it) => it.path === path));
  // The template stands where a setter does in the other entries, if it writes what one of them also writes.
  const alsoWritten = new Set(setters.flatMap(({ written }) => written.map((it) => it.path)));
  const isNamedForValue = (name: string): boolean =>
    [...flow.wordCategories].some((category) =>
      (flow.wordClass(category).values.get(path) ?? []).slice(0, MAX_PEERS).some((peer) => {
        const value = viewAt(flow.viewOf(peer), path);
        return value?.kind === "atom" && value.text === name;
      }),
    );
  return bodies(entry).find(
    ({ template, written }) =>
      template &&
      !theirs.some((it) => it.template === template) &&
      (written.length === 0 || written.some((it) => it.path && alsoWritten.has(it.path)) || isNamedForValue(template)),
  );
}

function emptyText(flow: FeatureFlow, node: ParseNode, path: Path): string {
  const reader = readerText(node, path);
  const isWhole = reader?.endsWith(` ${path.trim()}>`);
  return reader && isWhole ? reader : pathText(path, categoryName(flow.workspace.symbols, node.category));
}
