import type { Message } from "../../messages/diagnostics.js";
import type { Location } from "../../messages/source.js";
import type { RuleDeclaration } from "../../notation/declarations.js";

/** Takes a finding. If `name` is given, its first occurrence at or after `location` is underlined. */
export type Report = (message: Message, location: Location, name?: string) => void;

/** A finding about a whole rule points at its left side. */
export function reportRule(report: Report, message: Message, { source, mother }: RuleDeclaration): void {
  report(message, { source, at: mother.at }, mother.name);
}
