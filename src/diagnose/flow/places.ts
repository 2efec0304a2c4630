/** Where the files write a path: the line to edit. */
import type { Location } from "../../messages/source.js";
import type { Constraint, Declarations, EntryDeclaration, Value } from "../../notation/declarations.js";
import { equationsIn, unlabelledParts } from "../../notation/traversal.js";
import { type Path, pathOf, pathText } from "./paths.js";
import type { Position, Statements } from "./statements.js";

interface Written {
  readonly path: Path;
  readonly value: Value;
  readonly at: number;
}

/** Each value in the constraints, with the path at which it stands. A path that stands as a value is listed too. */
export function writtenIn(constraints: readonly Constraint[]): Written[] {
  const all: Written[] = equationsIn(constraints).map(({ path, value, at }) => ({ path: pathOf(path), value, at }));
  for (const { path, value } of all) {
    if (value.kind === "path" && pathOf(value.labels) !== path)
      all.push({ path: pathOf(value.labels), value, at: value.at });
    for (const feature of value.kind === "matrix" ? value.features : [])
      all.push({ path: `${path}${feature.label} `, value: feature.value, at: feature.at });
    for (const part of unlabelledParts(value)) all.push({ path, value: part, at: part.at });
  }
  return all;
}

export const positionText = ({ symbols }: Statements, { slot, path }: Position): string =>
  pathText(path, symbols.get(slot)?.symbol.name);

/** Where the rule writes exactly this position, if it does. */
export function placeInRule({ rule, symbols }: Statements, { slot, path }: Position): Location | undefined {
  const { source, constraints } = rule.declaration;
  const symbol = symbols.get(slot)?.symbol;
  if (!symbol) return undefined;
  const at = symbol.features
    ? placesOf(symbol, () => [{ kind: "equation", path: [], value: symbol.features as Value, at: symbol.at }]).get(path)
    : placesOf(constraints, () => constraints).get(`${symbol.name} ${path}`);
  return at === undefined ? undefined : { source, at };
}

const places = new WeakMap<object, ReadonlyMap<Path, number>>();

/** The first offset at which each path is written. */
function placesOf(owner: object, constraints: () => readonly Constraint[]): ReadonlyMap<Path, number> {
  const known =
    places.get(owner) ??
    new Map(
      writtenIn(constraints())
        .reverse()
        .map(({ path, at }) => [path, at]),
    );
  places.set(owner, known);
  return known;
}

export interface Writer extends Location {
  /** Undefined if the entry itself writes the path. */
  readonly template: string | undefined;
}

/** The entry, and then the templates that it uses on its top level, its category's among them. */
export function bodiesOf(
  { templates }: Declarations,
  entry: EntryDeclaration,
): (Writer & { readonly written: readonly Written[] })[] {
  const { source, at, body, category } = entry;
  const bodies = [{ source, at, template: undefined as string | undefined, written: writtenIn(body) }];
  const use = (name: string | undefined): void => {
    const used = templates.findLast((it) => it.name === name);
    if (used && !bodies.some(({ template }) => template === name))
      bodies.push({ source: used.source, at: used.at, template: name, written: writtenIn(used.body) });
  };
  use(category);
  for (const { written } of bodies) {
    for (const { path, value } of written) {
      if (path === "" && value.kind === "template") use(value.name);
      else if (path === "cat " && value.kind === "atom") use(value.text);
    }
  }
  return bodies;
}

/** Where an entry, or a template that it uses, writes the path. */
export function writerOf(declarations: Declarations, entry: EntryDeclaration, path: Path): Writer | undefined {
  for (const { source, template, written } of bodiesOf(declarations, entry)) {
    const found = written.find((it) => it.path === path);
    if (found) return { source, at: found.at, template };
  }
  return undefined;
}
