import { mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { visible } from "../../support/terminal-text.js";
import { codeOf, Failure, systemFailure } from "../exit.js";
import { writeWhole } from "../io/file-output.js";
import { stderr } from "../io/terminal.js";

export const MAX_LINES_KEPT = 1000;

/** The lines typed at the prompt, oldest first, kept from one run to the next. Trouble with the file is only a note. */
export class History {
  private readonly path = join(stateFolder(), "patr", "history");
  private isBroken = false;

  lines(): string[] {
    return this.attempt(() => this.read()) ?? [];
  }

  /** Reads the file again, so that REPLs that run side by side keep each other's lines. */
  add(line: string): void {
    this.attempt(() => {
      const lines = this.read();
      if (line.trim() === "" || line === lines.at(-1)) return;
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      writeWhole(this.path, `${[...lines, line].slice(-MAX_LINES_KEPT).join("\n")}\n`);
    });
  }

  private read(): string[] {
    try {
      const lines = readFileSync(this.path, "utf8").split(/\r?\n/);
      // The line editor would send a control character to the terminal as it is.
      return lines.filter((line) => line !== "").map(visible);
    } catch (fault) {
      if (codeOf(fault) === "ENOENT") return [];
      throw systemFailure(`read ${this.path}`, fault);
    }
  }

  private attempt<Result>(work: () => Result): Result | undefined {
    try {
      return this.isBroken ? undefined : work();
    } catch (fault) {
      this.isBroken = true;
      const { message } = fault instanceof Failure ? fault : systemFailure(`write ${this.path}`, fault);
      stderr.line(visible(`note: ${message}. The history will not be kept.`));
      return undefined;
    }
  }
}

function stateFolder(): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_STATE_HOME && isAbsolute(XDG_STATE_HOME)) return XDG_STATE_HOME;
  return process.platform === "win32" && LOCALAPPDATA ? LOCALAPPDATA : join(homedir(), ".local", "state");
}
