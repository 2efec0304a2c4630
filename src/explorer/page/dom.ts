import type { Example } from "../worker/examples.js";
import type { Place } from "../worker/reasons.js";

type Child = Node | string | false | undefined;

/** An element of the page's fixed markup. */
export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Strings become text nodes, so users' text is never read as markup. */
export function fill(parent: Element, ...children: readonly Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  fill(made, ...children);
  return made;
}

export function button(className: string, action: () => void, ...children: readonly Child[]): HTMLButtonElement {
  const made = element("button", className, ...children);
  made.addEventListener("click", action);
  return made;
}

/** A sentence to click, starred if it is a bad one. */
export function sentenceButton(className: string, { sentence, isBad }: Example, action: () => void): HTMLElement {
  return button(className, action, isBad && "* ", element("bdi", "", sentence));
}

export function onClick(id: string, action: () => void): void {
  byId(id).addEventListener("click", action);
}

/** Unlike `disabled`, this leaves the focus on a button that has just been pressed for the last time. */
export function setAvailable(id: string, isAvailable: boolean): void {
  byId(id).ariaDisabled = String(!isAvailable);
}

export function download(name: string, text: string, type: string): void {
  const link = element("a", "");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.click();
  URL.revokeObjectURL(link.href);
}

/** Brings what is out of sight to the middle of its frame. Unlike `scrollIntoView`, it leaves the page where it is. */
export function scrollTo(frame: Element, target: Element | undefined): void {
  if (!target) return;
  const [inner, outer] = [target.getBoundingClientRect(), frame.getBoundingClientRect()];
  const shift = (from: "left" | "top", to: "right" | "bottom"): number => {
    if (inner[from] >= outer[from] && inner[to] <= outer[to]) return 0;
    const toMiddle = (inner[from] + inner[to] - outer[from] - outer[to]) / 2;
    // Something larger than the frame is shown from its start.
    return Math.min(toMiddle, inner[from] - outer[from]);
  };
  frame.scrollBy(shift("left", "right"), shift("top", "bottom"));
}

/** Makes `file:line`, which opens the editor there. */
export type Linker = (place: Place) => HTMLElement;

export function linkerTo(reveal: (place: Place) => void): Linker {
  return (place) =>
    place.file < 0
      ? element("code", "", place.name)
      : button("link", () => reveal(place), `${place.name}:${place.line}`);
}
