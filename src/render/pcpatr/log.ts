/** The lines of PC-PATR's log and screen that are not parses. Programs look for some of them, so their wording is PC-PATR's. */
import type { StagedParse } from "../../diagnose/pcpatr/stages.js";
import type { Message } from "../../messages/diagnostics.js";
import { OTHER_FAULT_NUMBER, PCPATR_NUMBERS } from "../../messages/pcpatr.js";
import type { Place } from "../../messages/source.js";
import { visible } from "../../support/terminal-text.js";

export const NOT_PARSED = "**** Not able to parse this sentence ****\n";

export function stageText({ stage, states }: NonNullable<StagedParse["failure"]>): string {
  const texts = {
    "no-output": "No output available",
    "without-unification": "Turning off unification",
    bush: 'Building the largest parse "bush"',
    "out-of-time": `Out of Time (after ${states} edges)`,
    "out-of-memory": `Out of Memory (after ${states} edges)`,
  };
  return `**** ${texts[stage]} ****\n`;
}

export function messageText({ severity, code, message, hint }: Message, place?: Place): string {
  const where = place ? ` on line ${place.line} of ${visible(place.file)}` : "";
  const heading = `${severity === "error" ? "ERROR" : "WARNING"} ${PCPATR_NUMBERS.get(code) ?? OTHER_FAULT_NUMBER}`;
  return `\n${heading}${where}:\n${indentedLines([message, ...hint.split("\n")].map(visible))}`;
}

export const indentedLines = (lines: readonly string[]): string => lines.map((line) => `    ${line}\n`).join("");

const MANY = 10;

/** How many sentences had each number of parses. */
export class Statistics {
  private readonly sentences = new Array<number>(MANY + 1).fill(0);

  add(count: bigint): void {
    this.sentences[count < MANY ? Number(count) : MANY]++;
  }

  text(): string {
    const all = this.sentences.reduce((sum, sentences) => sum + sentences);
    const parsed = all - this.sentences[0];
    const rows = this.sentences.flatMap((sentences, count) => {
      const parses = count === MANY ? `${MANY} or more parses` : `${count} ${count === 1 ? "parse" : "parses"}`;
      return sentences ? `${`${sentences}`.padStart(12)} sentence${sentences === 1 ? " " : "s"} with ${parses}\n` : [];
    });
    const percent = (Math.floor((1000 * parsed) / (all || 1)) / 10).toFixed(1);
    const heading = `\nFile parsing statistics: ${all} sentence${all === 1 ? "" : "s"} read\n`;
    return `${heading}${rows.join("")}${parsed} of ${all} (${percent} %) parsed at least once\n`;
  }
}
