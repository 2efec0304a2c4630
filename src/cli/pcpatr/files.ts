/** `file parse` and `file disambiguate`. Each holds one sentence at a time. */
import { LineDecoder, windowsBytesOf } from "../../api/load.js";
import { type PcPatr, type SentenceReport, type Settings, withoutComment } from "../../api/pcpatr.js";
import { readAs } from "../../messages/pcpatr.js";
import { Statistics } from "../../render/pcpatr/log.js";
import { visible } from "../../support/terminal-text.js";
import { analysedSentencesOf } from "../io/analysed-text.js";
import { writePieces } from "../io/file-output.js";
import { linesOf } from "../io/lines.js";
import { stderr } from "../io/terminal.js";
import type { Reporter } from "./reporter.js";

export class FileRun {
  private readonly decoder = new LineDecoder(undefined, true);
  private readonly statistics = new Statistics();
  /** A descriptor that the grammar lacks is named once, not at each of its words. */
  private readonly unknownDescriptors = new Set<string>();

  constructor(
    private readonly engine: PcPatr,
    private readonly settings: Settings,
    private readonly reporter: Reporter,
    private readonly input: string,
    /** Without one, the output goes to the screen. */
    private readonly output: string | undefined,
  ) {}

  parse(): Promise<void> {
    return this.write(this.parses());
  }

  disambiguate(grammarPath: string): Promise<void> {
    return this.write(this.records(`\\id Grammar file used: ${grammarPath}\n`));
  }

  private async *parses(): AsyncGenerator<string> {
    const { engine, settings, reporter } = this;
    for await (const lines of linesOf(this.input, undefined, this.decoder, false)) {
      for (const line of lines) {
        const sentence = withoutComment(line, settings.comment).trim();
        if (sentence === "") continue;
        const report = this.noted(engine.parse(sentence, settings, reporter.log !== undefined));
        yield settings.tree === "xml" ? report.output : report.shown;
      }
    }
    if (!reporter.log && this.output !== undefined) yield this.statistics.text();
  }

  private async *records(firstLine: string): AsyncGenerator<string> {
    const { engine, settings, reporter } = this;
    // The first line waits for the first sentence, by which time the input's line ends are known.
    let waiting = firstLine;
    for await (const sentence of analysedSentencesOf(this.input, settings, this.decoder)) {
      yield waiting + this.noted(engine.disambiguate(sentence, settings, reporter.log !== undefined)).output;
      waiting = "";
    }
    yield waiting;
  }

  private noted(report: SentenceReport): SentenceReport {
    const { reporter, unknownDescriptors } = this;
    for (const fault of report.faults) {
      if (!unknownDescriptors.has(fault.message)) reporter.diagnostic(fault);
      if (fault.code === "unknown-descriptor") unknownDescriptors.add(fault.message);
    }
    reporter.toLog(report.logged);
    if (this.settings.verbose && this.output !== undefined) reporter.toScreen(forTerminal(report.shown));
    this.statistics.add(report.count);
    return report;
  }

  /** With the input's line ends, and in its encoding if that is Windows-1252. */
  private async write(pieces: AsyncIterable<string>): Promise<void> {
    const { decoder, output, reporter } = this;
    const encode = (text: string): string | Uint8Array => {
      const ended = decoder.lineEnd === "\r\n" ? text.replaceAll("\n", "\r\n") : text;
      return decoder.guessed === "windows-1252" ? windowsBytesOf(ended) : ended;
    };
    if (output !== undefined) await writePieces(output, pieces, encode);
    else for await (const piece of pieces) stderr.write(forTerminal(piece));
    if (decoder.guessed) reporter.message(readAs(this.input, decoder.guessed));
    reporter.toScreen(this.statistics.text());
    reporter.toLog(this.statistics.text());
  }
}

export const forTerminal = (text: string): string => text.split("\n").map(visible).join("\n");
