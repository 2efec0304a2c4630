/** DELPH-IN's TDL. A grammar is ACE's `config.tdl` and the files that it names, or a top file alone. */
import type { Source } from "../../messages/source.js";
import * as say from "../../messages/tdl.js";
import { nearSpellings } from "../../support/near-spellings.js";
import { DEFAULT_CONVENTIONS } from "../conventions.js";
import type { Constraint, InstanceDeclaration, InstanceSettings, MrsSettings } from "../declarations.js";
import type { FileReference } from "../files.js";
import type { NotationReader, ReadContext } from "../reader.js";
import { Config } from "./config.js";
import { DefinitionReader } from "./definitions.js";
import { Orthography } from "./orthography.js";
import { readRepp } from "./repp.js";
import { Abandoned, NAME_CHARACTER, Scanner } from "./scanner.js";
import { TermReader } from "./terms.js";
import { readVariableMapping } from "./vpm.js";

/** Where a grammar's folder has its settings. */
export const CONFIG_FILES = ["ace/config.tdl", "config.tdl"];

/** A top file that has no settings is read as the Grammar Matrix would have it. */
const WITHOUT_CONFIG = {
  "deleted-daughters": "ARGS HEAD-DTR NON-HEAD-DTR DTR",
  "label-path": "LABEL-NAME",
};

const isConfig = ({ name, text }: Source): boolean =>
  /(?:^|[\\/])config\.tdl$/i.test(name) || /^[ \t]*grammar-top\s*:=/im.test(text);
const isLkbScript = (text: string): boolean => /^[ \t]*\((?:lkb-load-lisp|read-tdl-[a-z-]+-aux)\b/m.test(text);

const OTHER_NOTATION = /\.(?:grm|[fp]?cfg)$/i;
const OPENING = new RegExp(String.raw`^\s*(?:;.*\n\s*){0,5000}(?::begin\s|:include\s|${NAME_CHARACTER}+\s*:=\s)`, "i");

function recognizes(name: string, text: string): boolean {
  if (OTHER_NOTATION.test(name)) return false;
  return /\.tdl$/i.test(name) || OPENING.test(text) || (text.includes("(read-tdl-") && isLkbScript(text));
}

/** The files of a TDL grammar include some that are in no notation, such as its tokenizer. */
export function isTdl(files: readonly Source[]): boolean {
  return files.some(({ name, text }) => recognizes(name, text)) && !files.some(({ name }) => OTHER_NOTATION.test(name));
}

export const tdl: NotationReader = {
  conventions: {
    ...DEFAULT_CONVENTIONS,
    labels: { category: "*cat*", lexical: "*lex*", gloss: "*gloss*", rootGloss: "*rootgloss*" },
    hidesCategoryLabel: true,
    suppliesLexicalFeatures: false,
    ignoresCase: true,
    wordsAreIn: "instances",
    appliesEverySpellingLine: true,
    startDirective: "parsing-roots :=",
  },
  recognizes,
  readAll(sources, context) {
    const { diagnostics, files } = context;
    const top =
      sources.find(isConfig) ??
      sources.find(({ text }) => /^[ \t]*:(?:begin|include)\b/im.test(text)) ??
      sources.find(({ name, text }) => recognizes(name, text)) ??
      sources[0];
    if (!files.isReadable(top)) return;
    if (isLkbScript(top.text)) diagnostics.report(say.unsupported("script"), top, 0);
    else files.within(top, () => readGrammar(top, context));
    if (diagnostics.hasErrors) return;
    for (const source of sources)
      if (source !== top && !files.included.has(source)) diagnostics.report(say.notIncluded(top.name), source, 0);
  },
  readStart(source, context) {
    const { parameters } = context.declarations;
    const names = Array.from(source.text.matchAll(/\S+|^$/g), ({ 0: path, index: at }) => {
      return { source, at, length: path.length, path };
    });
    if (parameters.instances) parameters.instances = { ...parameters.instances, roots: rootsNamed(names, context) };
    return undefined;
  },
};

function readGrammar(top: Source, context: ReadContext): void {
  const { declarations, diagnostics, files } = context;
  const beside = (path: string): Source | undefined => files.find({ source: top, at: 0, length: 1, path }, true);
  const hasConfig = isConfig(top);
  const missedConfig = hasConfig ? undefined : CONFIG_FILES.map(beside).find(Boolean);
  if (missedConfig) {
    diagnostics.report(say.partOfGrammar(missedConfig.name), top, 0);
    return;
  }
  const config = new Config(top, context, hasConfig ? {} : WITHOUT_CONFIG);
  if (hasConfig) config.read(top);
  const fileOf = (reference: FileReference | undefined): Source | undefined => reference && files.find(reference);

  const lists = listsOf(config);
  const orthography = new Orthography(context);
  const definitions = new DefinitionReader(context, lists, orthography);
  const grammarTop = config.one("grammar-top");
  if (!hasConfig) definitions.read(top, "type");
  else if (grammarTop) files.include(grammarTop, (source) => definitions.read(source, "type"));
  else if (!diagnostics.hasErrors) diagnostics.report(say.noGrammarTop(), top, 0);
  const labelFile = fileOf(config.one("parse-node-labels"));
  if (labelFile && !definitions.hasRead(labelFile)) files.within(labelFile, () => definitions.read(labelFile, "other"));
  definitions.finish();

  const irregulars = config.has("irregular-forms")
    ? config.values("irregular-forms").map(fileOf)
    : [beside(`${grammarTop?.path.replace(/[^\\/]*$/, "") ?? ""}irregs.tab`)];
  const ruleSuffix = config.one("irregular-form-rule-suffix")?.path.toLowerCase() ?? "";
  for (const source of irregulars) if (source) orthography.readIrregulars(source, ruleSuffix);
  orthography.finish();

  const repp = fileOf(config.one("preprocessor"));
  declarations.parameters.tokenizer = repp && readRepp(repp, context);

  // Types alone need no root. After a syntax fault, the root may be what could not be read.
  const wantsRoots = !diagnostics.hasErrors && (config.has("parsing-roots") || declarations.instances.length > 0);
  const labelPath = config.path("label-path");
  const isLabel = ({ status, source, body }: InstanceDeclaration): boolean =>
    status === "other" && (labelFile ? source === labelFile : hasFeature(body, labelPath[0]));
  const vpm = fileOf(config.one("variable-property-mapping"));
  const mrs = mrsSettingsOf(
    config,
    vpm && readVariableMapping(vpm, context.diagnostics),
    uncomposedNames([top, ...files.included]),
  );
  // Like the other lists of the semantics, this one would keep any two states from packing.
  const iconsFeature = mrs?.individualConstraints?.path.slice(0, 1) ?? [];
  declarations.parameters.instances = {
    topType: config.type("top-type"),
    stringType: "string",
    lists,
    orthographyPath: config.path("orth-path"),
    daughtersPath: ["ARGS"],
    deletedDaughters: config.features("deleted-daughters"),
    packingRestrictor: [...new Set([...config.features("parsing-packing-restrictor"), ...iconsFeature])],
    roots: wantsRoots ? rootsNamed(config.values("parsing-roots"), context) : [],
    labels: declarations.instances.filter(isLabel),
    labelPath,
    maxAffixes: config.number("ortho-max-rules"),
    mrs,
  };
}

function hasFeature(body: readonly Constraint[], feature: string): boolean {
  return body.some(
    (it) =>
      it.kind === "equation" && it.value.kind === "matrix" && it.value.features.some(({ label }) => label === feature),
  );
}

function rootsNamed(
  names: readonly FileReference[],
  { declarations, diagnostics }: ReadContext,
): InstanceDeclaration[] {
  const others = declarations.instances.filter(({ status }) => status === "other");
  const byName = new Map(others.map((instance) => [instance.name.toLowerCase(), instance]));
  return names.flatMap(({ path: name, source, at, length }) => {
    const root = byName.get(name.toLowerCase());
    if (!root) diagnostics.report(say.undefinedRoot(name, nearSpellings(name, byName.keys())), source, at, length);
    return root ?? [];
  });
}

function listsOf(config: Config): InstanceSettings["lists"] {
  return {
    list: config.type("list-type"),
    cons: config.type("cons-type"),
    null: config.type("null-type"),
    diffList: config.type("diff-list-type"),
    first: "FIRST",
    rest: "REST",
    items: "LIST",
    last: "LAST",
  };
}

function mrsSettingsOf(
  config: Config,
  vpm: MrsSettings["vpm"],
  uncomposed: MrsSettings["uncomposed"],
): MrsSettings | undefined {
  if (!config.has("semantics-path")) return undefined;
  const hook = config.features("hook-path");
  const [[left], [right]] = [config.path("icons-left"), config.path("icons-right")];
  return {
    path: config.features("semantics-path"),
    topPath: [...hook, "LTOP"],
    indexPath: [...hook, "INDEX"],
    relationsPath: config.path("mrs-rels-list"),
    handleConstraintsPath: config.path("mrs-hcons-list"),
    individualConstraints: config.flag("enable-icons")
      ? { path: config.path("mrs-icons-list"), left, right }
      : undefined,
    deletedRoles: config.features("mrs-deleted-roles"),
    inventsTop: config.flag("invent-ltop"),
    variableType: config.type("semarg-type"),
    handleSort: config.type("handle-type"),
    vpm,
    uncomposed,
  };
}

/** The strings and names that the files do not write in NFC, by their composed forms. */
function uncomposedNames(sources: readonly Source[]): Map<string, string> {
  const written = sources.flatMap(({ uncomposed = "" }) => [
    ...(uncomposed.match(/(?<=")[^"\n]+(?=")/g) ?? []),
    ...(uncomposed.toLowerCase().match(/[^\s!"#$%&'(),./:;<=>[\]^|]+/g) ?? []),
  ]);
  return new Map(written.flatMap((text) => (text.normalize("NFC") === text ? [] : [[text.normalize("NFC"), text]])));
}

/** Terms joined by `&`, as constraints. It is empty if a fault was reported. */
export function readTdlDescription(
  source: Source,
  lists: InstanceSettings["lists"],
  { diagnostics, limits }: Pick<ReadContext, "diagnostics" | "limits">,
): readonly Constraint[] {
  const scanner = new Scanner(source, diagnostics);
  try {
    const value = new TermReader(scanner, lists, limits).conjunction(0);
    scanner.take(".");
    if (scanner.next !== undefined) scanner.expected("end");
    return [{ kind: "equation", path: [], value, at: value.at }];
  } catch (fault) {
    if (fault instanceof Abandoned) return [];
    throw fault;
  }
}
