import type { Diagnostic } from "../../messages/diagnostics.js";
import { visible, widthOf } from "../../support/terminal-text.js";
import { quoted } from "../json/structure.js";
import type { Style } from "./style.js";

/** A line longer than this is shown in part. */
const WINDOW = 100;
/** How much of such a line is kept before the caret. */
const LEAD = 40;
const TAB = "    ";
const COLOURS = { error: "red", warning: "yellow", note: "cyan" } as const;

/** The place and the message, the source line, a caret under the fault, and the hint. */
export function diagnosticText(diagnostic: Diagnostic, style: Style): string {
  const { source, severity, hint } = diagnostic;
  const { line, column } = source.position(diagnostic.at);
  const paint = style[COLOURS[severity]];
  const place = style.bold(`${visible(source.name)}:${line}:${column}:`);
  const label = severity === "error" ? "" : `${paint(`${severity}:`)} `;
  const [before, fault, after] = excerpt(source.lineText(line), column - 1, diagnostic.length);
  return [
    `${place} ${label}${visible(diagnostic.message)}`,
    `  ${before}${fault}${after}`.trimEnd(),
    `  ${" ".repeat(widthOf(before))}${paint("^".repeat(Math.max(1, widthOf(fault))))}`,
    ...(hint ? hint.split("\n").map((text) => `  ${visible(text)}`) : []),
  ].join("\n");
}

/** What is shown of a line before, at and after the fault. */
function excerpt(line: string, at: number, length: number): [string, string, string] {
  const whole = (offset: number): number => ((line.codePointAt(offset - 1) ?? 0) > 0xffff ? offset + 1 : offset);
  const start = whole(Math.max(0, Math.min(at - LEAD, line.length - WINDOW)));
  const end = whole(start + WINDOW);
  const faultEnd = whole(Math.min(at + length, end));
  const shown = (from: number, to: number): string => visible(line.slice(from, to).replaceAll("\t", TAB));
  return [
    (start > 0 ? "…" : "") + shown(start, at),
    shown(at, faultEnd),
    shown(faultEnd, end) + (end < line.length ? "…" : ""),
  ];
}

export function findingJson({ source, at, severity, code, message, hint }: Diagnostic): string {
  const { line, column } = source.position(at);
  return (
    `{"file":${quoted(source.name)},"line":${line},"column":${column},"severity":"${severity}","code":"${code}",` +
    `"message":${quoted(message)},"hint":${quoted(hint)}}`
  );
}

/** `1 error, 2 warnings` */
export function findingsSummary(findings: readonly Diagnostic[]): string {
  const counts = (["error", "warning", "note"] as const).flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count === 0 ? [] : `${count} ${severity}${count === 1 ? "" : "s"}`;
  });
  return counts.join(", ") || "no faults found";
}
