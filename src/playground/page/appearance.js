import { byId } from "./dom.js";
import { recall, remember } from "./storage.js";

const textSizes = [80, 90, 100, 112, 125, 140, 160];

/** Sets up the buttons for the theme and the size of the text, which a projector needs larger. */
export function setUpAppearance() {
  const root = document.documentElement;
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  let theme = recall("theme", /** @type {string} */ (""));
  let size = recall("text size", textSizes.indexOf(100));
  const isDark = () => (theme ? theme === "dark" : systemIsDark.matches);

  const apply = () => {
    root.style.colorScheme = theme;
    root.style.setProperty("--text-size", String(textSizes[size] / 100));
    byId("theme").textContent = isDark() ? "Light" : "Dark";
  };
  /** @param {number} step */
  const resize = (step) => {
    size = Math.max(0, Math.min(textSizes.length - 1, size + step));
    remember("text size", size);
    apply();
  };
  byId("smaller").addEventListener("click", () => resize(-1));
  byId("larger").addEventListener("click", () => resize(1));
  byId("theme").addEventListener("click", () => {
    theme = isDark() ? "light" : "dark";
    remember("theme", theme);
    apply();
  });
  systemIsDark.addEventListener("change", apply);
  apply();
}
