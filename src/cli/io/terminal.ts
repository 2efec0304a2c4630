/**
 * Standard output and error. Away from a terminal, writing is synchronous: a slow reader holds the program back instead
 * of filling its memory, and an interrupt can fall only between two writes.
 */
import { fstatSync, statSync, writeSync } from "node:fs";
import { PLAIN, type Style } from "../../render/text/style.js";
import { codeOf, EXIT, type ExitCode, Failure, systemFailure, worse } from "../exit.js";

const RETRY_MILLISECONDS = 2;

/** Ends a run quietly when nothing reads its output any more. The run was cut short, so this is no success. */
export class ClosedPipe extends Failure {
  constructor() {
    super("", EXIT.closedPipe);
  }
}

/** Setting up Node's stream takes milliseconds, so a file, a pipe and /dev/null are told without it. */
function mayBeTerminal(descriptor: number): boolean {
  const stats = fstatSync(descriptor);
  return stats.isCharacterDevice() && stats.rdev !== statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
}

class Channel {
  style: Style = PLAIN;
  /** Set by a run that has files to write. After the pipe closes, its output is dropped and it goes on. */
  outlivesReader = false;
  isClosed = false;
  private terminal: boolean | undefined;

  constructor(private readonly descriptor: 1 | 2) {}

  get isTerminal(): boolean {
    this.terminal ??= mayBeTerminal(this.descriptor) && this.stream.isTTY === true;
    return this.terminal;
  }

  /** The width to lay text out for. */
  get columns(): number {
    return (this.isTerminal && this.stream.columns) || 120;
  }

  line(text: string): void {
    this.write(`${text}\n`);
  }

  write(text: string): void {
    if (this.isTerminal) {
      this.stream.write(text);
      return;
    }
    if (this.isClosed && this.outlivesReader) return;
    const bytes = Buffer.from(text);
    for (let written = 0; written < bytes.length; ) {
      try {
        written += writeSync(this.descriptor, bytes, written);
      } catch (fault) {
        if (codeOf(fault) === "EAGAIN")
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
        // Losing a warning is no reason to lose the results.
        else if (this.descriptor === 2) return;
        else if (["EPIPE", "EOF", "ECONNRESET"].includes(codeOf(fault) ?? "")) {
          this.isClosed = true;
          if (this.outlivesReader) return;
          throw new ClosedPipe();
        } else throw systemFailure("write the output", fault);
      }
    }
  }

  private get stream(): NodeJS.WriteStream {
    return this.descriptor === 1 ? process.stdout : process.stderr;
  }
}

export const stdout = new Channel(1);
export const stderr = new Channel(2);

export interface Display {
  readonly columns: number;
  readonly outputStyle: Style;
  readonly errorStyle: Style;
}

export function currentDisplay(): Display {
  return { columns: stdout.columns, outputStyle: stdout.style, errorStyle: stderr.style };
}

/** What a command has to say about one input. Making it writes nothing, so a worker or the REPL can do that. */
export interface Answer {
  /** For standard output, in whole lines. */
  readonly output: string;
  /** For standard error. */
  readonly notes: readonly string[];
  readonly exitCode: ExitCode;
}

/** Prints the answer to each input in turn, and gives the worst exit code. */
export function printAnswers(inputs: readonly string[], answer: (input: string, display: Display) => Answer): ExitCode {
  let worst: ExitCode = EXIT.passed;
  for (const input of inputs) {
    const { output, notes, exitCode } = answer(input, currentDisplay());
    stdout.write(output);
    for (const note of notes) stderr.line(note);
    worst = worse(worst, exitCode);
  }
  return worst;
}

/** Turns colour on for the channels that are terminals, unless `NO_COLOR` is set. */
export async function chooseStyles(): Promise<void> {
  if (process.env.NO_COLOR || process.env.TERM === "dumb") return;
  for (const channel of [stdout, stderr]) {
    if (channel.isTerminal) channel.style = await colourStyle();
  }
}

export async function colourStyle(): Promise<Style> {
  const { Chalk } = await import("chalk");
  return new Chalk({ level: 1 });
}

/** A pipe takes 4,096 bytes in one step, and a character has up to three. */
const MAX_CHARACTERS_IN_ONE_STEP = 1365;

/** Writes to standard output. Ctrl-C could cut a long text short, so it is put off until all is written. */
export async function writeWholeLines(text: string): Promise<void> {
  if (text.length <= MAX_CHARACTERS_IN_ONE_STEP || stdout.isTerminal) {
    if (text) stdout.write(text);
    return;
  }
  const interrupt = (): void => void process.kill(process.pid, "SIGINT");
  process.once("SIGINT", interrupt);
  try {
    stdout.write(text);
  } finally {
    // Signals are delivered between two turns of the event loop.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    process.off("SIGINT", interrupt);
  }
}
