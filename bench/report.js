// Gathers rows, and prints them as Markdown tables.
import { cpus, loadavg, release, totalmem, type } from "node:os";

export function hardware() {
  const memory = (totalmem() / 2 ** 30).toFixed(0);
  const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} logical cores, ${memory} GB, ${type()} ${release()}`;
  return `${machine}; Node.js ${process.versions.node}. Load average at the start: ${loadavg()[0].toFixed(1)}.`;
}

export const figure = (value) =>
  value.toLocaleString("en", value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
export const duration = (seconds) => (seconds < 1 ? `${figure(seconds * 1000)} ms` : `${figure(seconds)} s`);
export const size = (megabytes) => (megabytes === undefined ? "not measured" : `${megabytes.toFixed(0)} MB`);
export const times = (ratio) => `${figure(ratio)}×`;

export class Report {
  /** The sections that were skipped or failed, and why. */
  omissions = [];
  #tables = new Map();

  constructor(isQuick) {
    this.isQuick = isQuick;
  }

  /** `table` has a `title`, `columns` and a `method`. `note` says what this row alone measures. */
  add(table, cells, note) {
    if (!this.#tables.has(table)) this.#tables.set(table, { rows: [], notes: new Set() });
    const { rows, notes } = this.#tables.get(table);
    rows.push(cells);
    if (note) notes.add(note);
  }

  verdict(isMet) {
    if (this.isQuick || isMet === undefined) return "not judged";
    return isMet ? "met" : "**missed**";
  }

  text(machine) {
    const row = (cells) => `| ${cells.join(" | ")} |`;
    const list = (items) => items.map((item) => `- ${item}`).join("\n");
    const blocks = ["# Benchmark", machine, this.isQuick && "**Quick run on small samples: no figure is a result.**"];
    for (const [{ title, columns, method }, { rows, notes }] of this.#tables) {
      const lines = [row(columns), row(columns.map(() => "---")), ...rows.map(row)];
      blocks.push(`## ${title}`, method, lines.join("\n"), list([...notes]));
    }
    if (this.omissions.length > 0) blocks.push("## Not measured", list(this.omissions));
    return blocks.filter(Boolean).join("\n\n");
  }
}
