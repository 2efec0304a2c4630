import { byId, onClick } from "./dom.js";

/** The page is as dark as the system is, until its button says otherwise. */
export function followTheme(): void {
  const darkness = matchMedia("(prefers-color-scheme: dark)");
  setDark(darkness.matches);
  darkness.addEventListener("change", () => setDark(darkness.matches));
  onClick("toggle-theme", () => setDark(document.documentElement.dataset.theme === "light"));
}

function setDark(isDark: boolean): void {
  document.documentElement.dataset.theme = isDark ? "dark" : "light";
  byId("toggle-theme").ariaPressed = String(isDark);
}
