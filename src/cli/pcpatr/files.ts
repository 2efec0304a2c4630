/** `file parse` and `file disambiguate`. Each holds one sentence at a time. */
import { encoded, LineDecoder } from "../../api/load.js";
import { type Passage, type PcPatr, type SentenceReport, type Settings, withoutComment } from "../../api/pcpatr.js";
import { readAs } from "../../messages/pcpatr.js";
import { Statistics } from "../../render/pcpatr/log.js";
import { visibleLines } from "../../support/terminal-text.js";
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

  private async *parses(): AsyncGenerator<Passage[]> {
    const { engine, settings, reporter } = this;
    let line = 0;
    for await (const lines of linesOf(this.input, undefined, this.decoder, false)) {
      for (const text of lines) {
        line++;
        const sentence = withoutComment(text, settings.comment).trim();
        if (sentence === "") continue;
        const report = this.noted(engine.parse(sentence, settings, reporter.log !== undefined));
        yield [{ text: settings.tree === "xml" ? report.output : report.shown, line }];
      }
    }
    if (!reporter.log && this.output !== undefined) yield [{ text: this.statistics.text(), line }];
  }

  private async *records(firstLine: string): AsyncGenerator<Passage[]> {
    const { engine, settings, reporter } = this;
    // The first line waits for the first sentence, by which time the input's line ends and encoding are known.
    const waiting = [{ text: firstLine, line: 0 }];
    for await (const sentence of analysedSentencesOf(this.input, settings, this.decoder)) {
      const { records, output } = this.noted(engine.disambiguate(sentence, settings, reporter.log !== undefined));
      const { line, lines } = sentence.records[sentence.records.length - 1];
      yield [...waiting.splice(0), ...records, { text: output, line: line + lines.length - 1 }];
    }
    yield waiting;
  }

  private noted<Report extends SentenceReport>(report: Report): Report {
    const { reporter, unknownDescriptors } = this;
    for (const fault of report.faults) {
      if (!unknownDescriptors.has(fault.message)) reporter.diagnostic(fault);
      if (fault.code === "unknown-descriptor") unknownDescriptors.add(fault.message);
    }
    reporter.toLog(report.logged);
    if (this.settings.verbose && this.output !== undefined) reporter.toScreen(visibleLines(report.shown));
    this.statistics.add(report.count);
    return report;
  }

  /** With the input's byte-order mark and line ends, and each passage in the encoding that it was read in. */
  private async *asInInput(sentences: AsyncIterable<Passage[]>): AsyncGenerator<string | Uint8Array> {
    const { decoder } = this;
    let isFirst = true;
    for await (const passages of sentences) {
      if (isFirst) yield encoded(decoder.byteOrderMark, decoder.encodingAt(0));
      isFirst = false;
      const lineEnd = decoder.lineEnd ?? "\n";
      for (const { text, line } of passages)
        yield encoded(lineEnd === "\n" ? text : text.replaceAll("\n", lineEnd), decoder.encodingAt(line));
    }
  }

  private async write(sentences: AsyncIterable<Passage[]>): Promise<void> {
    const { decoder, output, reporter } = this;
    if (output !== undefined) await writePieces(output, this.asInInput(sentences));
    else for await (const passages of sentences) stderr.write(visibleLines(passages.map(({ text }) => text).join("")));
    if (decoder.guessed) reporter.message(readAs(this.input, decoder.guessed));
    reporter.toScreen(this.statistics.text());
    reporter.toLog(this.statistics.text());
  }
}
