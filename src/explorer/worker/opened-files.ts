/** From the files that a visitor drops or picks to grammars. */
import { sortFiles } from "../../api/file-roles.js";
import { decodeFiles, type LoadSettings, type NamedContent } from "../../api/load.js";
import { Diagnostics } from "../../messages/diagnostics.js";
import { leftOut } from "../../messages/explorer.js";
import type { Source } from "../../messages/source.js";
import type { Choice, PageFile } from "../setup.js";

export interface OpenedFiles {
  /** If the files hold no grammar, the one choice has only lexicons and suites. */
  readonly choices: readonly Choice[];
  readonly notes: readonly string[];
}

/** A folder may hold anything, so only files that were chosen one by one are remarked on if they go unused. */
export function openedFiles(files: readonly NamedContent[], settings: LoadSettings, isFolder: boolean): OpenedFiles {
  const diagnostics = new Diagnostics();
  const sources = decodeFiles(files, diagnostics);
  const choices = sortFiles(sources, settings, !isFolder).map(({ grammars, included, lexicons, suites }) => {
    const inRole = (role: PageFile["role"], some: readonly Source[]): PageFile[] =>
      some.map(({ name, text }) => ({ name, role, text }));
    return {
      name: grammars.map(({ name }) => name.replace(/\/(?:ace\/)?config\.tdl$/, "")).join(" + "),
      files: [
        ...inRole("grammar", grammars),
        ...inRole("included", included),
        ...inRole("lexicon", lexicons),
        ...inRole("suite", suites),
      ],
    };
  });
  const used = new Set(choices.flatMap((choice) => choice.files.map(({ name }) => name)));
  const notes = files.flatMap(({ name }) => {
    const fault = diagnostics.all.find(({ source }) => source.name === name);
    if (used.has(name)) return fault ? `${name}: ${fault.message}.` : [];
    return isFolder ? [] : leftOut(name, fault?.message);
  });
  return { choices, notes };
}
