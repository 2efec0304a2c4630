import type { Gap } from "../../diagnose/gaps/gap.js";
import type { GapSearch } from "../../diagnose/gaps/gap-finder.js";
import * as say from "../../messages/gaps.js";
import { fileAndLine } from "../../messages/source.js";
import { visible } from "../../support/terminal-text.js";
import type { Style } from "./style.js";

export const gapLine = ({ location, message }: Gap, style: Style): string =>
  `${style.bold(visible(`${fileAndLine(location)}:`))} ${visible(message)}`;

/** The paragraphs that follow the sentence and its number of parses. */
export function gapParagraphs(search: GapSearch, style: Style): string[] {
  const [first, ...others] = search.gaps.map((gap) =>
    [gapLine(gap, style), ...gap.details.map((detail) => `  ${visible(detail)}`)].join("\n"),
  );
  const lessLikely = others.length > 0 ? [[style.dim(say.LESS_LIKELY), ...others].join("\n")] : [];
  return [...(first ? [first] : []), ...lessLikely, ...gapNotes(search)];
}

/** What the list of gaps does not show by itself. */
export function gapNotes({ gaps, examined }: GapSearch): string[] {
  if (examined === "none") return [say.NO_GAPS_WITH_TYPES];
  return [...(gaps.length === 0 ? [say.NO_GAPS] : []), ...(examined === "part" ? [say.SOME_PARSES_ONLY] : [])];
}
