import type { Place } from "../worker/place.js";
import { button, element } from "./dom.js";

/** Makes `file:line`, which opens the editor there. */
export type Linker = (place: Place) => HTMLElement;

export function linkerTo(reveal: (place: Place) => void): Linker {
  return (place) =>
    place.file < 0
      ? element("code", "", place.name)
      : button("link", () => reveal(place), `${place.name}:${place.line}`);
}
