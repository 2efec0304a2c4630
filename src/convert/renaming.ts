import { visible } from "../support/terminal-text.js";

/** Gives each name that a notation cannot spell a new one, which nothing else in the grammar has. */
export class Renaming {
  private readonly renamed = new Map<string, string>();
  private readonly given = new Set<string>();

  constructor(private readonly isTaken: (name: string) => boolean) {}

  /** `spelling` is the nearest name that the notation allows. Once renamed, a name is so wherever it stands. */
  spell(name: string, spelling: string): string {
    if (spelling !== name && !this.renamed.has(name)) this.renamed.set(name, this.fresh(spelling));
    return this.renamed.get(name) ?? name;
  }

  fresh(stem: string): string {
    let name = stem;
    for (let number = 2; this.isTaken(name) || this.given.has(name); number++) name = `${stem}${number}`;
    this.given.add(name);
    return name;
  }

  /** For the head of the file. `kind` is what was renamed: "feature". */
  notes(kind: string): string[] {
    return [...this.renamed].map(([old, name]) => `The ${kind} ${name} stands for "${visible(old)}".`);
  }
}
