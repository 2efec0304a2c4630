/** What `patr type` prints. */
import type { TypeDescription } from "../../diagnose/type/look-up.js";
import { fileAndLine } from "../../messages/source.js";
import { padTo, visible, widthOf } from "../../support/terminal-text.js";
import type { Style } from "./style.js";

const MARGIN = "  introduces: ".length;

/** All but the constraint. */
export function typeHeadingLines(description: TypeDescription, columns: number, style: Style): string[] {
  const { name, kind, locations, documentation, parents, children, introduces } = description;
  const places = locations.map(fileAndLine).join(", ") || "built in";
  const row = (heading: string, names: readonly string[]): string[] =>
    wrapped(names.map(visible), columns - MARGIN).map(
      (line, index) => style.dim(padTo(index === 0 ? `  ${heading}:` : "", MARGIN)) + line,
    );
  return [
    `${style.bold(visible(name))}  ${style.dim(visible(kind === "instance" ? `instance, ${places}` : places))}`,
    ...(documentation?.trim().split("\n") ?? []).map((line) => `  ${visible(line.trim())}`.trimEnd()),
    ...row(kind === "instance" ? "types" : "parents", parents),
    ...row("children", children),
    ...row("introduces", introduces),
  ];
}

function wrapped(names: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const name of names) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(`${last} ${name}`) <= width) lines[lines.length - 1] += ` ${name}`;
    else lines.push(name);
  }
  return lines;
}
