/** ACE's `config.tdl`: statements `name := value ... .` that name a grammar's files and its special types and paths. */
import type { Message } from "../../messages/diagnostics.js";
import type { Location, Source } from "../../messages/source.js";
import * as say from "../../messages/tdl.js";
import { nearSpellings } from "../../support/near-spellings.js";
import type { FileReference } from "../files.js";
import type { ReadContext } from "../reader.js";
import { includedFile } from "./definitions.js";
import { Scanner } from "./scanner.js";

/** The settings that are used, with the values that they have unless the grammar gives others. */
const DEFAULTS = {
  "grammar-top": "",
  preprocessor: "",
  "variable-property-mapping": "",
  "parse-node-labels": "",
  "irregular-forms": "",
  "irregular-form-rule-suffix": "",
  "orth-path": "STEM",
  "parsing-roots": "root",
  "deleted-daughters": "",
  "parsing-packing-restrictor": "",
  "ortho-max-rules": "",
  "label-path": "LNAME",
  "top-type": "*top*",
  "list-type": "list",
  "cons-type": "cons",
  "null-type": "null",
  "diff-list-type": "diff-list",
  "semantics-path": "",
  "semarg-type": "semarg",
  "handle-type": "h",
  "hook-path": "HOOK",
  "mrs-rels-list": "RELS LIST",
  "mrs-hcons-list": "HCONS LIST",
  "mrs-icons-list": "ICONS LIST",
  "mrs-deleted-roles": "",
  "invent-ltop": "yes",
  "enable-icons": "no",
  "icons-left": "IC-LEFT",
  "icons-right": "IC-RIGHT",
};

type Name = keyof typeof DEFAULTS;

/** These would change what is parsed or what it means, unless they have one of the values in `OFF`. */
const REFUSED: ReadonlyMap<string, string> = new Map([
  ["token-mapping", "token mapping"],
  ["english-pos-tagger", "a part-of-speech tagger"],
  ["preprocessor-modules", "REPP modules"],
  ["idiom-rules", "idiom checking"],
  ["cleanup-rules", "rewriting of MRS"],
  ["transfer", "transfer"],
  ["top-hcons-type", "a top that is not qeq"],
]);
const OFF = /^(?:no|false|off|disabled?|0|qeq|)$/i;
const ON = /^(?:yes|true|on|enabled?|1)$/i;

const UNUSED: ReadonlyMap<string, string> = new Map([
  ["maxent-model", "Parses are not ranked."],
  ["chart-dependencies", "No entry is filtered out before parsing, so ACE may find fewer parses."],
]);

/** Settings for generation, for ACE's own speed and memory, and details of what `REFUSED` names. */
const WITHOUT_EFFECT =
  /^(?:(?:generation|quickcheck|lex|lexicon|token|lattice-mapping|[uü]bertag|semantic-interface|recursive-label|robustness-marker|generics)-.*|version|rule-rels-path|index-accessibility-filtering|generalize-edge-top-types|simplify-lexicon|freezer-megabytes|extra-erg-dag-stash|ortho-warn-on-max-rules|non-idiom-root|post-model-path|skolem-feature|process-chart-dependencies-before-lexical-parsing)$/;

/** A dot is part of a value unless white space or a comment follows it: `qc.tdl.` */
const BARE_VALUE = /(?:[^\s.;":]|[.:](?=[^\s;=]))+/y;
const ASSIGNMENT = /[^\s.;":]+\s*:=/y;
const INCLUDE = /:include\b/iy;

interface Setting extends Location {
  readonly values: readonly FileReference[];
}

export class Config {
  private readonly settings = new Map<string, Setting>();
  private readonly filesRead = new Set<Source>();

  /** `defaults` replaces some of `DEFAULTS`, and `top` is where faults in any of them are shown. */
  constructor(
    private readonly top: Source,
    private readonly context: ReadContext,
    private readonly defaults: Partial<Record<Name, string>> = {},
  ) {}

  read(source: Source): void {
    if (this.filesRead.has(source)) return;
    this.filesRead.add(source);
    const scanner = new Scanner(source, this.context.diagnostics);
    scanner.eachStatement(() => {
      if (scanner.match(INCLUDE)) this.context.files.include(includedFile(scanner), (found) => this.read(found));
      else this.readSetting(scanner);
    });
  }

  has(name: Name): boolean {
    return this.settings.has(name);
  }

  /** Each value with its place. `path` is its text. */
  values(name: Name): readonly FileReference[] {
    const standard = (this.defaults[name] ?? DEFAULTS[name]).match(/\S+/g) ?? [];
    return this.settings.get(name)?.values ?? standard.map((path) => ({ source: this.top, at: 0, length: 1, path }));
  }

  one(name: Name): FileReference | undefined {
    const values = this.values(name);
    if (values.length > 1) this.report(name, say.badSetting(name, "one value"));
    return values[0];
  }

  features(name: Name): string[] {
    return this.values(name).flatMap(({ path }) => path.toUpperCase().match(/[^\s.]+/g) ?? []);
  }

  /** Features that lead somewhere, so that there is at least one. */
  path(name: Name): string[] {
    const features = this.features(name);
    if (features.length === 0) this.report(name, say.badSetting(name, "a value"));
    return features;
  }

  type(name: Name): string {
    const value = this.one(name);
    if (!value) this.report(name, say.badSetting(name, "one value"));
    return value?.path.toLowerCase() ?? DEFAULTS[name];
  }

  flag(name: Name): boolean {
    const text = this.one(name)?.path ?? "";
    if (!ON.test(text) && !OFF.test(text)) this.report(name, say.badSetting(name, "yes or no"));
    return ON.test(text);
  }

  number(name: Name): number | undefined {
    const text = this.one(name)?.path;
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text)) return Number(text);
    this.report(name, say.badSetting(name, "a whole number"));
    return undefined;
  }

  private report(name: string, message: Message): void {
    const { source, at } = this.settings.get(name) ?? { source: this.top, at: 0 };
    this.context.diagnostics.report(message, source, at, name.length);
  }

  private readSetting(scanner: Scanner): void {
    const { source, at } = scanner;
    const name = scanner.name("setting").toLowerCase();
    scanner.expect(":=", "setting");
    const values: FileReference[] = [];
    this.settings.set(name, { source, at, values });
    while (!scanner.sees(".") || /[./\w]/.test(source.text[scanner.at + 1] ?? "")) {
      const start = scanner.at;
      ASSIGNMENT.lastIndex = start;
      if (ASSIGNMENT.test(source.text)) scanner.expected("stop");
      const path =
        scanner.next === '"' ? scanner.quoted('"') : (scanner.match(BARE_VALUE) ?? scanner.expected("stop"))[0];
      values.push({ source, at: start, length: scanner.lastEnd - start, path });
    }
    scanner.take(".");
    const fault = faultOf(name, values.map(({ path }) => path).join(" "));
    if (fault) this.report(name, fault);
  }
}

function faultOf(name: string, value: string): Message | undefined {
  const [refused, unused] = [REFUSED.get(name), UNUSED.get(name)];
  if (refused) return OFF.test(value) ? undefined : say.unsupportedSetting(name, refused);
  if (unused) return value ? say.unusedSetting(name, unused) : undefined;
  if (Object.hasOwn(DEFAULTS, name) || WITHOUT_EFFECT.test(name)) return undefined;
  return say.unknownSetting(name, nearSpellings(name, Object.keys(DEFAULTS)));
}
