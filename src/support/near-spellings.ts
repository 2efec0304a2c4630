import { distance } from "fastest-levenshtein";

const MAX_SUGGESTIONS = 3;
const MAX_COMPARED_LENGTH = 100;

/** The candidates that `name` may be a typo for, best first. A difference of letter case alone beats any other. */
export function nearSpellings(name: string, candidates: Iterable<string>): string[] {
  if (name.length > MAX_COMPARED_LENGTH) return [];
  const folded = name.toLowerCase();
  const allowed = name.length <= 2 ? 0 : name.length <= 5 ? 1 : 2;
  const near: { candidate: string; edits: number }[] = [];
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > allowed) continue;
    const other = candidate.toLowerCase();
    const edits = isSwap(folded, other) ? 1 : distance(folded, other);
    if (edits <= allowed) near.push({ candidate, edits });
  }
  const fewest = near.reduce((least, { edits }) => Math.min(least, edits), allowed);
  return near.flatMap(({ candidate, edits }) => (edits === fewest ? candidate : [])).slice(0, MAX_SUGGESTIONS);
}

/** Two neighbouring letters in the wrong order count as one typo, though they are two edits. */
function isSwap(a: string, b: string): boolean {
  if (a.length !== b.length || a === b) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
