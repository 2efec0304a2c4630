import { sep } from "node:path";
import { vi } from "vitest";
import { Failure } from "../../src/cli/exit.js";
import { stderr, stdout } from "../../src/cli/io/terminal.js";
import { programFor } from "../../src/cli/program.js";
import { folderWith } from "./command.js";

/**
 * Runs a command in this process, which is much quicker than starting one. An argument that names one of `files` becomes
 * its path, and the folder is left out of what is printed. Any fault that is not a refusal is thrown.
 */
export async function run(args, files = {}) {
  const folder = folderWith(files) + sep;
  const printed = { stdout: "", stderr: "" };
  const spies = Object.entries({ stdout, stderr }).map(([name, channel]) =>
    vi.spyOn(channel, "write").mockImplementation((text) => {
      printed[name] += text;
    }),
  );
  let status = 0;
  try {
    const typed = args.map((arg) => (Object.hasOwn(files, arg) ? folder + arg : arg));
    await programFor(args[0]).parseAsync(typed, { from: "user" });
    status = Number(process.exitCode ?? 0);
  } catch (fault) {
    if (!(fault instanceof Failure)) throw fault;
    if (fault.message) stderr.line(`patr: ${fault.message}`);
    status = fault.exitCode;
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
  const local = (text) => text.replaceAll(folder, "").replaceAll(JSON.stringify(folder).slice(1, -1), "");
  return { status, stdout: local(printed.stdout), stderr: local(printed.stderr) };
}
