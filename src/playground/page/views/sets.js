/** @import { Check } from "../types.js" */
import { html } from "../dom.js";
import { symbolsOf, View } from "./view.js";

export function setsView() {
  /** @param {Check} check */
  const draw = ({ report }) => html("table", { class: "sets" },
    html("thead", {}, html("tr", {},
      ["Nonterminal", "Can be empty", "FIRST", "FOLLOW"].map((text) => html("th", { scope: "col" }, text)))),
    html("tbody", {}, Object.entries(report.nonterminals).map(([name, { nullable, first, follow }]) =>
      html("tr", {}, html("th", { scope: "row" }, html("code", {}, name)),
        html("td", {}, nullable ? "yes" : "no"),
        html("td", {}, symbolsOf(first)), html("td", {}, symbolsOf(follow))))));
  return new View("sets", "FIRST, FOLLOW", draw);
}
