import { sep } from "node:path";
import { vi } from "vitest";
import { Failure } from "../../src/cli/exit.js";
import { stderr, stdout } from "../../src/cli/io/terminal.js";
import { programFor } from "../../src/cli/program.js";
import { folderWith } from "./command.js";

/**
 * Runs a command in this process, which is much quicker than starting one, and returns its exit code. All that it writes
 * goes to `print`, with the name of the channel. Any fault that is not a refusal is thrown.
 */
export async function runPrinting(args, print) {
  const spies = Object.entries({ stdout, stderr }).map(([name, channel]) =>
    vi.spyOn(channel, "write").mockImplementation((text) => void print(text, name)),
  );
  try {
    await programFor(args[0]).parseAsync(args, { from: "user" });
    return Number(process.exitCode ?? 0);
  } catch (fault) {
    if (!(fault instanceof Failure)) throw fault;
    if (fault.message) stderr.line(`patr: ${fault.message}`);
    return fault.exitCode;
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

/** The same, where an argument that names one of `files` becomes its path. The folder is left out of what is printed. */
export async function run(args, files = {}) {
  const folder = folderWith(files) + sep;
  const printed = { stdout: "", stderr: "" };
  const typed = args.map((arg) => (Object.hasOwn(files, arg) ? folder + arg : arg));
  const status = await runPrinting(typed, (text, name) => {
    printed[name] += text;
  });
  const local = (text) => text.replaceAll(folder, "").replaceAll(JSON.stringify(folder).slice(1, -1), "");
  return { status, stdout: local(printed.stdout), stderr: local(printed.stderr) };
}
