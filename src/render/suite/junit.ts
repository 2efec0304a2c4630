import type { InputFault } from "../../suite/item.js";
import { type CheckedItem, isUnwantedChange, passes } from "../../suite/result.js";
import { linesText, visible } from "../../support/terminal-text.js";
import { xmlText } from "../xml/text.js";
import { guessedWordsText, type Report, verdictText } from "./report.js";

/** A `testsuite` states its totals first, so its cases must be held back. A longer file becomes several. */
const MAX_CASES_IN_A_SUITE = 10_000;

interface CaseElement {
  readonly element: "failure" | "error" | "skipped";
  readonly message: string;
  readonly detail?: string;
}

export class JunitReport implements Report {
  private file = "";
  /** How often each name has come up. CI servers merge or drop cases that have the same name. */
  private readonly uses = new Map<string, number>();
  private cases: { xml: string; element: CaseElement["element"] | undefined }[] = [];

  start(): string {
    return '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="patr check">\n';
  }

  item(checked: CheckedItem): string {
    const { file, line, sentence } = checked.item;
    return this.add(file, line, sentence, elementFor(checked), guessedWordsText(checked.result));
  }

  fault({ file, place, reason }: InputFault): string {
    const child: CaseElement = { element: "error", message: reason.message, detail: reason.hint };
    return this.add(file, place?.line ?? 1, place?.text ?? file, child);
  }

  end(): string {
    return `${this.closeSuite()}</testsuites>\n`;
  }

  private add(file: string, line: number, name: string, child: CaseElement | undefined, note = ""): string {
    const closed = file !== this.file || this.cases.length === MAX_CASES_IN_A_SUITE ? this.closeSuite() : "";
    const tag = `<testcase classname="${escaped(file)}" name="${this.uniqueName(escaped(name))}" file="${escaped(file)}" line="${line}"`;
    const { element, message = "", detail = "" } = child ?? {};
    const content =
      (element ? `<${element} message="${escaped(message)}">${escaped(detail)}</${element}>` : "") +
      (note && `<system-out>${escaped(note)}</system-out>`);
    const rest = content ? `>${content}</testcase>` : "/>";
    this.file = file;
    this.cases.push({ xml: `    ${tag}${rest}`, element });
    return closed;
  }

  /** Numbers a repeated name. A line number is not used, since a name should stay the same when lines are added above. */
  private uniqueName(name: string): string {
    let unique = name;
    let uses = this.uses.get(name) ?? 1;
    while (this.uses.has(unique)) unique = `${name} (${++uses})`;
    this.uses.set(unique, 1).set(name, uses);
    return unique;
  }

  private closeSuite(): string {
    const { cases } = this;
    if (cases.length === 0) return "";
    this.cases = [];
    const total = (element: CaseElement["element"]): number => cases.filter((it) => it.element === element).length;
    const totals = `tests="${cases.length}" failures="${total("failure")}" errors="${total("error")}" skipped="${total("skipped")}"`;
    return linesText([
      `  <testsuite name="${escaped(this.file)}" ${totals}>`,
      ...cases.map(({ xml }) => xml),
      "  </testsuite>",
    ]);
  }
}

function elementFor(checked: CheckedItem): CaseElement | undefined {
  const { item, result, change } = checked;
  if (item.expected === "unsure") return { element: "skipped", message: verdictText(checked) };
  if (!passes(item, result)) {
    const element = result.status === "limit" ? "error" : "failure";
    return { element, message: verdictText(checked), detail: result.limit ?? result.tree };
  }
  return isUnwantedChange(checked)
    ? { element: "failure", message: `changed since the baseline: ${change}` }
    : undefined;
}

function escaped(text: string): string {
  return xmlText(visible(text));
}
