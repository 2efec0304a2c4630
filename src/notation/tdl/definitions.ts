/** The statements of TDL files: sections, includes, types, addenda and instances. */
import type { Source } from "../../messages/source.js";
import * as say from "../../messages/tdl.js";
import { groupedBy } from "../../support/groups.js";
import { nearSpellings } from "../../support/near-spellings.js";
import type { Equation, InstanceDeclaration, InstanceSettings, TypeDeclaration } from "../declarations.js";
import type { FileReference } from "../files.js";
import type { ReadContext } from "../reader.js";
import type { Orthography } from "./orthography.js";
import { Scanner } from "./scanner.js";
import { TermReader } from "./terms.js";

/** What a definition declares. The contents of a `refused` section are not read. */
type Section = "type" | InstanceDeclaration["status"] | "refused";

interface OpenSection {
  readonly kind: string;
  readonly section: Section;
  readonly at: number;
}

const STATUSES: ReadonlyMap<string, Section> = new Map([
  ["lex-entry", "entry"],
  ["rule", "rule"],
  ["lex-rule", "lexical-rule"],
]);
const REFUSED_STATUSES = [
  "generic-lex-entry",
  "token-mapping-rule",
  "lexical-filtering-rule",
  "post-generation-mapping-rule",
] as const;

const DIRECTIVE = /:(begin|end|include)\b/iy;
const SECTION_KIND = /:(type|instance)\b/iy;
const STATUS = /:status\b/iy;
const NO_PATH: readonly string[] = [];
/** Looking for near spellings takes time for every type, so only the first faults get them. */
const MAX_HINTS = 100;

/** The rest of an `:include` statement. A name without an extension gets `.tdl`. */
export function includedFile(scanner: Scanner): FileReference {
  const { source, at } = scanner;
  if (scanner.next !== '"') scanner.expected("file");
  const name = scanner.quoted('"');
  const length = scanner.lastEnd - at;
  scanner.expect(".", "stop");
  return { source, at, length, path: /\.(?:tdl|mtr)$/i.test(name) ? name : `${name}.tdl` };
}

export class DefinitionReader {
  private readonly addenda: TypeDeclaration[] = [];
  private readonly filesRead = new Set<Source>();

  constructor(
    private readonly context: ReadContext,
    private readonly lists: InstanceSettings["lists"],
    private readonly orthography: Orthography,
  ) {}

  hasRead(source: Source): boolean {
    return this.filesRead.has(source);
  }

  /** `outer` is the section that the file is included in. */
  read(source: Source, outer: Section): void {
    const scanner = new Scanner(source, this.context.diagnostics);
    const terms = new TermReader(scanner, this.lists, this.context.limits);
    const open: OpenSection[] = [];
    this.filesRead.add(source);
    scanner.eachStatement(() => {
      const section = open.at(-1)?.section ?? outer;
      if (scanner.next === ":") this.directive(scanner, open, section);
      else if (scanner.next === "%") this.orthography.readLetters(scanner);
      else this.definition(scanner, terms, section);
    });
    for (const { kind, at } of open) scanner.report(say.unclosedSection(kind), at, ":begin".length);
  }

  /** Gives each type its addenda, which may stand before it or in any other file. */
  finish(): void {
    const { declarations, diagnostics } = this.context;
    const { types } = declarations;
    const byName = groupedBy(this.addenda, ({ name }) => name);
    for (let index = 0; index < types.length && byName.size > 0; index++) {
      const addenda = byName.get(types[index].name);
      if (addenda) types[index] = { ...types[index], addenda };
      byName.delete(types[index].name);
    }
    // After a syntax fault, the type may be the one that could not be read.
    if (diagnostics.hasErrors) return;
    for (const [index, { name, source, at }] of [...byName.values()].flat().entries()) {
      const names = index < MAX_HINTS ? types.map((type) => type.name) : [];
      diagnostics.report(say.addendumWithoutType(name, nearSpellings(name, names)), source, at, name.length);
    }
  }

  private directive(scanner: Scanner, open: OpenSection[], section: Section): void {
    const { at } = scanner;
    const directive = (scanner.match(DIRECTIVE) ?? scanner.expected("directive"))[1].toLowerCase();
    if (directive === "include") {
      const file = includedFile(scanner);
      if (section === "refused") return;
      this.context.files.include(file, (source) => {
        if (this.hasRead(source)) scanner.report(say.includedTwice(source.name), file.at, file.length);
        else this.read(source, section);
      });
      return;
    }
    const kind = (scanner.match(SECTION_KIND) ?? scanner.expected("section"))[1].toLowerCase();
    if (directive === "begin") open.push({ kind, at, section: kind === "type" ? kind : statusOf(scanner) });
    else if (open.pop()?.kind !== kind) scanner.report(say.strayEnd(kind), at, ":end".length);
    scanner.expect(".", "stop");
  }

  private definition(scanner: Scanner, terms: TermReader, section: Section): void {
    const { declarations } = this.context;
    const { source, at } = scanner;
    const name = scanner.name("statement");
    const isAddendum = scanner.take(":+");
    if (!isAddendum) {
      if (scanner.sees(":<")) scanner.report(say.oldSyntax('":<"', '":="'), scanner.at, 2);
      if (!scanner.take(":=") && !scanner.take(":<")) scanner.expected("operator");
    } else if (section !== "type") scanner.fail(say.onlyInSection("addendum"), at, name.length);
    if (scanner.next === "%" && section !== "lexical-rule") scanner.fail(say.onlyInSection("affix"));
    const affix = scanner.next === "%" ? this.orthography.readAffix(scanner, name) : undefined;

    const parents: { name: string; at: number }[] = [];
    const body: Equation[] = [];
    let documentation: string | undefined;
    do {
      if (scanner.next === '"') documentation = withDocstring(scanner, documentation);
      if (isAddendum && documentation !== undefined && scanner.next === ".") break;
      const value = terms.term(0);
      if (value.kind === "atom" && !value.quoted) parents.push({ name: value.text, at: value.at });
      else body.push({ kind: "equation", path: NO_PATH, value, at: value.at });
      if (scanner.next === '"') documentation = withDocstring(scanner, documentation);
    } while (scanner.take("&"));
    scanner.expect(".", "dot");

    if (section === "type") {
      if (!isAddendum && parents.length === 0) scanner.report(say.noParent(name), at, name.length);
      const type = { source, at, name: name.toLowerCase(), parents, body, documentation };
      (isAddendum ? this.addenda : declarations.types).push(type);
    } else if (section !== "refused") {
      declarations.instances.push({ source, at, name, status: section, parents, body, affix, documentation });
    }
  }
}

function withDocstring(scanner: Scanner, before: string | undefined): string | undefined {
  if (!scanner.sees('"""')) return before;
  const text = scanner.quoted('"""').trim();
  return before === undefined ? text : `${before}\n${text}`;
}

function statusOf(scanner: Scanner): Section {
  if (!scanner.match(STATUS)) return "other";
  const { at } = scanner;
  const name = scanner.name("status").toLowerCase();
  const section = STATUSES.get(name);
  const refused = REFUSED_STATUSES.find((status) => status === name);
  if (!section) scanner.report(refused ? say.unsupported(refused) : say.expected("status", name), at, name.length);
  return section ?? "refused";
}
