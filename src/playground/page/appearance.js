import { byId } from "./dom.js";
import { recall, remember } from "./storage.js";

const textSizes = [80, 90, 100, 112, 125, 140, 160];

/** The line between the editors and the results moves with the pointer, and with the arrow keys. */
function setUpDivider() {
  const divider = byId("divider");
  let percent = recall("editors' width", 34);
  /** @param {number} wanted */
  const move = (wanted) => {
    percent = Math.max(15, Math.min(70, wanted));
    divider.ariaValueNow = percent.toFixed();
    document.documentElement.style.setProperty("--editors-width", `${percent}%`);
    remember("editors' width", percent);
  };
  divider.addEventListener("pointerdown", ({ pointerId }) => divider.setPointerCapture(pointerId));
  divider.addEventListener("pointermove", ({ pointerId, movementX }) => {
    if (divider.hasPointerCapture(pointerId)) move(percent + 100 * movementX / innerWidth);
  });
  divider.addEventListener("keydown", ({ key }) => {
    if (key === "ArrowLeft" || key === "ArrowRight") move(percent + (key === "ArrowLeft" ? -3 : 3));
  });
  move(percent);
}

/** Sets up the theme, the divider, and the size of the text, which a projector needs larger. */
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
  setUpDivider();
}
