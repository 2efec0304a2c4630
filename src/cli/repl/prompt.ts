import { type Completer, clearScreenDown, createInterface, cursorTo, type Interface, moveCursor } from "node:readline";
import { stdout } from "../io/terminal.js";
import { History, MAX_LINES_KEPT } from "./history.js";

const PROMPT = "patr> ";
const TYPED_AHEAD_MILLISECONDS = 300;

/** The line editor. It holds the terminal only while it waits, so that Ctrl-C is a signal at all other times. */
export class Prompt {
  private readonly editor: Interface;
  /** A paste brings several lines at once. */
  private readonly typedAhead: string[] = [];
  private deliver: ((line: string | undefined) => void) | undefined;
  private isClosed = false;
  private askedAt = 0;
  private readonly history = new History();

  constructor(completer: Completer) {
    this.editor = createInterface({
      input: process.stdin,
      output: process.stdout,
      prompt: stdout.style.cyan(PROMPT),
      completer,
      history: this.history.lines().reverse(),
      historySize: MAX_LINES_KEPT,
    });
    this.editor.on("line", (line) => (this.deliver ? this.deliver(line) : this.typedAhead.push(line)));
    // If Ctrl-C arrives in the same read as a line, it is meant to stop the work on that line, so raise the signal.
    this.editor.on("SIGINT", () => (this.deliver ? this.abandonLine() : setImmediate(() => process.emit("SIGINT"))));
    process.stdin.prependListener("keypress", (key: string | undefined) => this.beforeKey(key));
    // After Ctrl-Z and `fg`, the editor stays paused until it is told to go on.
    this.editor.on("SIGCONT", () => this.editor.prompt(true));
    this.editor.on("close", () => {
      this.isClosed = true;
      if (this.deliver) stdout.line("");
      this.deliver?.(undefined);
    });
  }

  get isWaiting(): boolean {
    return this.deliver !== undefined;
  }

  /** Undefined at the end of the input. */
  async nextLine(): Promise<string | undefined> {
    const line = this.typedAhead.shift() ?? (this.isClosed ? undefined : await this.ask());
    if (line === undefined) return undefined;
    if (!this.isClosed) {
      this.editor.pause();
      process.stdin.setRawMode(false);
    }
    this.history.add(line);
    return line;
  }

  dropTypedAhead(): void {
    this.typedAhead.length = 0;
  }

  /** Lets `write` put lines above the one that is being typed. */
  setAside(write: () => void): void {
    const { rows } = this.editor.getCursorPos();
    moveCursor(process.stdout, 0, -rows);
    cursorTo(process.stdout, 0);
    clearScreenDown(process.stdout);
    write();
    // The editor goes up by as many rows before it draws.
    stdout.write("\n".repeat(rows));
    this.editor.prompt(true);
  }

  close(): void {
    this.editor.close();
  }

  private ask(): Promise<string | undefined> {
    return new Promise((resolve) => {
      this.deliver = (line) => {
        this.deliver = undefined;
        resolve(line);
      };
      this.askedAt = Date.now();
      process.stdin.setRawMode(true);
      this.editor.prompt(true);
    });
  }

  private beforeKey(key: string | undefined): void {
    const { editor } = this;
    // Node 20 puts pasted text at the end of the line, wherever the cursor is, unless it takes it for typed text.
    if (editor.cursor < editor.line.length) Object.assign(editor, { isCompletionEnabled: true });
    // A Ctrl-D that was typed while the editor was away arrives as NUL. Later on, NUL is Ctrl-Space.
    const wasTypedAhead = Date.now() - this.askedAt < TYPED_AHEAD_MILLISECONDS;
    if (key === "\0" && editor.line === "" && wasTypedAhead) editor.close();
  }

  private abandonLine(): void {
    if (this.editor.line === "") this.setAside(() => stdout.line("To leave, type :quit or Ctrl-D."));
    else {
      this.editor.write(null, { ctrl: true, name: "e" });
      this.editor.write(null, { ctrl: true, name: "u" });
    }
  }
}
