/** The output of `patr lint`. */
import type { Diagnostic } from "../../messages/diagnostics.js";
import { quoted } from "../json/structure.js";

const SEVERITIES = ["error", "warning", "note"] as const;

export function findingJson({ source, at, severity, code, message, hint }: Diagnostic): string {
  const { line, column } = source.position(at);
  return (
    `{"file":${quoted(source.name)},"line":${line},"column":${column},"severity":"${severity}","code":"${code}",` +
    `"message":${quoted(message)},"hint":${quoted(hint)}}`
  );
}

/** `1 error, 2 warnings` */
export function findingsSummary(findings: readonly Diagnostic[]): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count === 0 ? [] : `${count} ${severity}${count === 1 ? "" : "s"}`;
  });
  return counts.join(", ") || "no faults found";
}
