type Member = HTMLElement | SVGElement;

/** Where a key leads from the member with this index. Undefined leaves the key to the browser. */
export type Moves = (key: string, index: number, count: number) => number | undefined;

export const inOrder: Moves = (key, index, count) => {
  if (key === "ArrowLeft" || key === "ArrowUp") return index - 1;
  if (key === "ArrowRight" || key === "ArrowDown") return index + 1;
  return key === "Home" ? 0 : key === "End" ? count - 1 : undefined;
};

/** Makes the members one stop for Tab, within which the arrow keys move. A click or a move calls `pick`. */
export function focusGroup(
  members: readonly Member[],
  first: number,
  pick: (index: number) => void,
  moves = inOrder,
): void {
  let stop = members[Math.max(0, first)];
  const go = (index: number): void => {
    stop.tabIndex = -1;
    stop = members[index];
    stop.tabIndex = 0;
    stop.focus();
    pick(index);
  };
  members.forEach((member, index) => {
    member.tabIndex = member === stop ? 0 : -1;
    member.onclick = () => go(index);
    member.onkeydown = (event) => {
      if (event.target !== member || event.altKey || event.ctrlKey || event.metaKey) return;
      const next = moves(event.key, index, members.length);
      if (next === undefined) return;
      event.preventDefault();
      if (members[next]) go(next);
    };
  });
}

/** Sets an ARIA state on the chosen member and clears it on the rest. */
export function markChosen(members: readonly Element[], chosen: number, state: "ariaSelected" | "ariaCurrent"): void {
  members.forEach((member, index) => {
    member[state] = String(index === chosen);
  });
}

export function tabs(members: readonly HTMLElement[], pick: (index: number) => void): (index: number) => void {
  const choose = (chosen: number): void => {
    markChosen(members, chosen, "ariaSelected");
    focusGroup(members, chosen, choose);
    pick(chosen);
  };
  return choose;
}

/** Runs `redraw`, and if that takes the focus out of the container, gives it to the container's new Tab stop. */
export function keepingFocus(container: Element, redraw: () => void): void {
  const hadFocus = container.contains(document.activeElement);
  redraw();
  if (hadFocus) container.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
}
