/** What `patr type` says about one name. It writes nothing itself, so the REPL can stop it at any point. */

import type { LoadedGrammar } from "../../../api/load.js";
import { Stopped } from "../../../api/parse.js";
import { describeType, missingTypeNote, type TypeDescription, typeData } from "../../../api/type.js";
import * as say from "../../../messages/commands.js";
import { openView } from "../../../render/folding.js";
import { quoted } from "../../../render/json/structure.js";
import { matrixText } from "../../../render/text/matrix.js";
import { stoppedText } from "../../../render/text/result.js";
import { typeHeadingLines } from "../../../render/text/type.js";
import { linesText, visible } from "../../../support/terminal-text.js";
import { EXIT } from "../../exit.js";
import type { Answer, Display } from "../../io/terminal.js";
import { missingPathLines, valueAt } from "../parse/shown-path.js";

export interface TypeOptions {
  readonly format: "text" | "json";
  readonly show?: readonly string[];
  readonly fold?: boolean;
}

export function typeAnswer(
  grammar: LoadedGrammar,
  name: string,
  { format, show, fold }: TypeOptions,
  { columns, outputStyle, errorStyle }: Display,
): Answer {
  let description: TypeDescription | undefined;
  try {
    description = describeType(grammar, name);
  } catch (stopped) {
    if (!(stopped instanceof Stopped)) throw stopped;
    return { output: "", notes: [stoppedText(stopped, errorStyle)], exitCode: EXIT.limit };
  }
  if (!description) return { output: "", notes: [visible(missingTypeNote(grammar, name))], exitCode: EXIT.failed };
  const whole = description.constraint;
  const constraint = whole && show ? valueAt(whole, show) : whole;
  if (whole && show && !constraint) {
    const notes = [visible(say.typeLacksPath(name, show)), ...missingPathLines([whole], show)];
    return { output: "", notes, exitCode: EXIT.failed };
  }
  const lines =
    format === "json"
      ? [quoted(typeData({ ...description, constraint }))]
      : [
          ...(show ? [] : typeHeadingLines(description, columns, outputStyle)),
          ...(constraint ? [matrixText(openView(constraint, fold === false ? "whole" : "root"), outputStyle)] : []),
        ];
  const notes = whole ? [] : [visible(say.contradictoryType(name))];
  return { output: linesText(lines), notes, exitCode: whole ? EXIT.passed : EXIT.failed };
}
