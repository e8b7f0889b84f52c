/** @import { Bench } from "./view.js" */
import { button, byId, choiceOf, html, keepInSight, pictureOf, scaleWithText } from "../dom.js";
import { lrKinds } from "./tables.js";
import { View } from "./view.js";

/** @typedef {{svg: string, state?: number}} Drawing With `state`, only that one and its arrows. */

/** @param {Bench} bench */
export function automatonView(bench) {
  const field = html("input", { type: "number", min: 0, placeholder: "all" });
  const summary = html("span", { class: "summary" });
  /** @param {string} state Empty for all. */
  const goTo = (state) => {
    field.value = state;
    bench.refresh();
  };
  const kind = choiceOf("Kind of automaton", lrKinds, () => goTo(""));
  kind.set("lalr1");
  field.addEventListener("input", bench.refresh);
  byId("examples").addEventListener("change", () => (field.value = ""));
  const chosen = () => (/^\d{1,9}$/.test(field.value) ? Number(field.value) : undefined);

  /** @param {Drawing} drawing */
  const draw = ({ svg, state }) => {
    const picture = scaleWithText(pictureOf(svg), state === undefined ? 0.4 : 0.9, 1.25);
    picture.setAttribute("role", "img");
    picture.setAttribute("aria-label", "The automaton. The view Tables has it as text.");
    for (const node of picture.querySelectorAll(".node")) {
      const number = node.querySelector("text")?.textContent?.match(/\d+/)?.[0];
      node.addEventListener("click", () => goTo(number ?? ""));
    }
    summary.textContent = state === chosen() ? "Click a state to enlarge it."
      : "Too large for one picture. Click a state to go there.";
    const start = picture.querySelector(".node");
    queueMicrotask(() => start && keepInSight(view.body, start));
    return html("figure", {}, picture);
  };

  /** @type {View<Drawing>} */
  const view = new View("automaton", "Automaton", draw,
    [kind.element, html("label", {}, "State ", field), button("All", () => goTo("")), summary]);
  return view.follow("automaton",
    () => ({ grammar: bench.documents().grammar, kind: kind.value, state: chosen() }));
}
