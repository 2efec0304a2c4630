/** The REPL in a real pseudo-terminal. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { BIN, folderWith } from "../support/command.js";

const hasScript = /util-linux/.test(spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? "");
const GRAMMAR = "S -> S S | 'a' | 'zebra'\n";
const [CTRL_A, CTRL_C, CTRL_D, UP] = ["\x01", "\x03", "\x04", "\x1b[A"];
const PATIENCE = { timeout: 20_000, interval: 10 };

function start(folder, stateFolder = folder) {
  const env = { ...process.env, XDG_STATE_HOME: stateFolder, TERM: "xterm", NO_COLOR: "1", SHELL: "/bin/sh" };
  const command = 'exec "$NODE" "$BIN" repl -g g.cfg --max-parses 0 --max-states 100000000';
  const child = spawn("script", ["-qefc", command, "/dev/null"], {
    cwd: folder,
    env: { ...env, NODE: process.execPath, BIN },
  });
  onTestFinished(() => child.kill());
  const exited = once(child, "exit");
  let unread = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    unread += text;
  });
  /** Types the keys, and waits for each of the texts in turn. */
  const type = async (keys, ...texts) => {
    child.stdin.write(keys);
    for (const text of texts) {
      await vi.waitFor(() => expect(unread).toContain(text), PATIENCE);
      unread = unread.slice(unread.indexOf(text) + text.length);
    }
  };
  return { type, unread: () => unread, status: async () => (await exited)[0] };
}

describe.skipIf(!hasScript)("in a terminal (needs util-linux's script)", { timeout: 60_000 }, () => {
  test("editing, completion, and history from one run to the next", async () => {
    const folder = folderWith({ "g.cfg": GRAMMAR });
    const first = start(folder);
    await first.type("", "g.cfg: 1 rule, 2 words. Type a sentence, or :help.", "patr> ");
    await first.type("ze", "ze");
    await first.type("\t", "bra ");
    await first.type(`a${CTRL_A}a \r`, "a zebra a: 2 parses", "patr> ");
    await first.type(`never mind${CTRL_C}${CTRL_C}`, "To leave, type :quit or Ctrl-D.", "patr> ");
    await first.type(CTRL_D);
    expect(await first.status()).toBe(0);
    expect(readdirSync(join(folder, "patr"))).toEqual(["history"]);
    expect(readFileSync(join(folder, "patr", "history"), "utf8")).toBe("a zebra a\n");

    const second = start(folder);
    await second.type("", "patr> ");
    await second.type(`${UP}\r`, "a zebra a: 2 parses", "patr> ");
    await second.type("a\rzebra\r:quit\r", "a: 1 parse", "zebra: 1 parse");
    expect(await second.status()).toBe(0);
  });

  test("a save reloads, even by renaming, and an error keeps the last good grammar", async () => {
    const folder = folderWith({ "g.cfg": GRAMMAR });
    const file = join(folder, "g.cfg");
    const { type } = start(folder);
    await type("", "patr> ");
    await type("ya", "ya");
    writeFileSync(`${file}~`, `${GRAMMAR}S -> 'yak'\n`);
    renameSync(`${file}~`, file);
    await type("", "Reloaded g.cfg: 1 rule, 3 words.", "patr> ya");
    await type("k\r", "yak: 1 parse", "patr> ");
    writeFileSync(file, "S -> 'gnu\n");
    await type("yak a\r", "g.cfg:1:6: ", "Not reloaded: the last good grammar", "yak a: 1 parse", "patr> ");
    rmSync(file);
    await type("yak\r", "cannot read g.cfg: there is no such file", "yak: 1 parse", "patr> ");
    writeFileSync(file, "S -> 'gnu'\n");
    await type("gnu\r", "Reloaded", "gnu: 1 parse");
  });

  test("Ctrl-C stops a parse, and a history that cannot be kept is only a note", async () => {
    const folder = folderWith({ "g.cfg": GRAMMAR });
    const { type, unread } = start(folder, join(folder, "g.cfg"));
    await type("", "The history will not be kept.", "patr> ");
    await type(`${"a ".repeat(1500)}\r`, "\r\n");
    // The terminal echoes a control key only once the editor has let go of it.
    await vi.waitFor(async () => {
      await type(CTRL_A);
      expect(unread()).toContain("^A");
    }, PATIENCE);
    await type(CTRL_C, "Stopped.", "patr> ");
    await type(`${"a ".repeat(1500)}\r${CTRL_C}`, "Stopped.", "patr> ");
    await type("a a a\r", "a a a: 2 parses");
  });
});
