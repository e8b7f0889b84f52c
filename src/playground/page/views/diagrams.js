/** @import { Bench } from "./view.js" */
import { html, pictureOf, scaleWithText } from "../dom.js";
import { View } from "./view.js";

/** @param {Bench} bench */
export function diagramsView(bench) {
  /** @param {{diagrams: {name: string, svg: string}[]}} result */
  const draw = ({ diagrams }) => {
    const figures = new Map(diagrams.map(({ name, svg }) =>
      [name, html("figure", {}, html("figcaption", {}, name), scaleWithText(pictureOf(svg), 0.7))]));
    for (const figure of figures.values()) {
      for (const box of figure.querySelectorAll(".nonterminal")) {
        box.addEventListener("click", () => figures.get(box.textContent ?? "")?.scrollIntoView());
      }
    }
    return [...figures.values()];
  };
  return new View("diagrams", "Railroads", draw)
    .follow("diagrams", () => ({ grammar: bench.documents().grammar }));
}
