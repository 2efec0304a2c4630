/** Finished text, or an item that is still to be spelt out. */
export type Piece<Item> = string | Item;

/** Writes nested items from left to right without recursion. `spell` gives the pieces of one, in an array of its own. */
export function unfold<Item extends object>(root: Item, spell: (item: Item) => Piece<Item>[]): string {
  let text = "";
  const pending: Piece<Item>[] = [root];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === "string") {
      text += piece;
      continue;
    }
    const pieces = spell(piece);
    for (let index = pieces.length - 1; index >= 0; index--) pending.push(pieces[index]);
  }
  return text;
}

/** The pieces of a bracketed list. */
export function listed<Item>(open: string, items: readonly Item[], separator: string, close: string): Piece<Item>[] {
  const pieces: Piece<Item>[] = [open];
  for (const item of items) {
    if (pieces.length > 1) pieces.push(separator);
    pieces.push(item);
  }
  pieces.push(close);
  return pieces;
}
