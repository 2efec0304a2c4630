/** Runs `patr repl`. */

import { linesOf } from "../io/lines.js";
import { currentDisplay, stderr, stdout } from "../io/terminal.js";
import type { Reply } from "./commands.js";
import { Dialogue } from "./dialogue.js";
import { Interrupter } from "./interrupter.js";
import { LiveGrammar } from "./live-grammar.js";
import type { ReplOptions } from "./options.js";
import { Prompt } from "./prompt.js";

const POLL_MILLISECONDS = 150;

export async function repl(options: ReplOptions): Promise<void> {
  const live = new LiveGrammar(options);
  const isInteractive = process.stdin.isTTY && stdout.isTerminal;
  const dialogue = new Dialogue(live, options, isInteractive);
  if (isInteractive) return converse(live, dialogue);
  for await (const lines of linesOf("-", options.encoding)) {
    for (const line of lines) {
      live.refresh();
      for (const reply of dialogue.repliesTo(line, currentDisplay())) print(reply);
      if (dialogue.isOver) return;
    }
  }
}

async function converse(live: LiveGrammar, dialogue: Dialogue): Promise<void> {
  stdout.line(
    `${live.summary}. Type a sentence, ${live.text.length > 0 ? ":text for those of the text, " : ""}or :help.`,
  );
  const interrupter = new Interrupter();
  const prompt = new Prompt((line) => dialogue.completions(line));
  const poller = setInterval(() => {
    if (prompt.isWaiting && live.poll()) prompt.setAside(() => live.refresh());
  }, POLL_MILLISECONDS);
  while (!dialogue.isOver) {
    const line = await prompt.nextLine();
    if (line === undefined) break;
    live.refresh();
    if (await interrupter.drain(dialogue.repliesTo(line, currentDisplay()), print)) continue;
    live.grammar.dropParser();
    prompt.dropTypedAhead();
    stderr.line(`\n${stderr.style.yellow("Stopped.")}`);
  }
  clearInterval(poller);
  prompt.close();
}

function print(reply: Reply): void {
  if ("output" in reply) stdout.write(reply.output);
  else stderr.line(reply.note);
}
