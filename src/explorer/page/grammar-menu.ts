/** The grammars that a visitor can choose from: those of the page, then the visitor's own. */
import type { Choice, Setup } from "../setup.js";
import { byId, fill } from "./dom.js";

export class GrammarMenu {
  /** The one that the page was made for. */
  readonly first: Choice;
  current: Choice;
  private readonly bundled: readonly Choice[];
  private own: readonly Choice[];
  private readonly select = byId<HTMLSelectElement>("grammars");
  private readonly storageKey = `patr explorer ${location.pathname}`;

  constructor({ files, name = files[0].name, summary, others }: Setup, pick: (choice: Choice) => void) {
    this.first = { name, summary, files };
    this.current = this.first;
    this.bundled = [this.first, ...(others ?? [])];
    this.own = others ? this.remembered() : [];
    byId("choosing").hidden = !others;
    byId("grammar-name").hidden = !!others;
    this.select.addEventListener("change", () => {
      const picked = [...this.bundled, ...this.own][this.select.selectedIndex];
      // The menu shows the old one until the new one is open, which the visitor may yet refuse.
      this.show(this.current);
      pick(picked);
    });
  }

  /** The visitor's own come first, since they were opened later. */
  named(name: string): Choice | undefined {
    return [...this.own, ...this.bundled].find((choice) => choice.name === name);
  }

  /** They replace the visitor's earlier ones, and are kept for a reload of this tab where the browser allows it. */
  setOwn(choices: readonly Choice[]): void {
    this.own = choices;
    try {
      sessionStorage.removeItem(this.storageKey);
      sessionStorage.setItem(this.storageKey, JSON.stringify(choices));
    } catch {
      // After a reload, the page then asks for the files again.
    }
  }

  show(choice: Choice): void {
    this.current = choice;
    const all = [...this.bundled, ...this.own];
    fill(this.select, ...all.map(({ name, summary }) => new Option(summary ? `${name}: ${summary}` : name)));
    this.select.selectedIndex = all.indexOf(choice);
    fill(byId("grammar-name"), choice.name);
    document.title = `${choice.name} · patr explorer`;
  }

  private remembered(): Choice[] {
    try {
      return JSON.parse(sessionStorage.getItem(this.storageKey) ?? "[]");
    } catch {
      return [];
    }
  }
}
