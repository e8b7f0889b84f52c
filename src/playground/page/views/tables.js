/** @import { Bench } from "./view.js" */
/** @import { LrCell, LrEntry, Table } from "../types.js" */
import { choiceOf, counted, html } from "../dom.js";
import { View } from "./view.js";

export const lrKinds = { lr0: "LR(0)", slr1: "SLR(1)", lalr1: "LALR(1)", lr1: "LR(1)" };

/**
 * @param {string} corner
 * @param {string[]} tokens
 * @param {string[]} nonterminals
 * @param {HTMLElement[]} rows
 */
function grid(corner, tokens, nonterminals, rows) {
  const head = [corner, ...tokens, ...nonterminals].map((name, index) =>
    html("th", { scope: "col", class: index > tokens.length && "goto" }, name));
  return html("table", { class: "grid" }, html("thead", {}, html("tr", {}, head)), html("tbody", {}, rows));
}

/**
 * @param {Table} table
 * @param {Map<number | undefined, string>} rules Their texts, by number.
 */
function llGrid({ terminals, rows = [] }, rules) {
  return grid("", terminals, [], rows.map(({ nonterminal, cells }) => {
    const byToken = new Map(cells.map((cell) => [cell.token, cell]));
    return html("tr", {}, html("th", { scope: "row" }, nonterminal), terminals.map((token) => {
      const cell = byToken.get(token);
      return html("td", { class: cell?.conflict ? "clash rules" : "rules" },
        cell?.rules.map((number) => html("div", {}, rules.get(number)?.slice(`${nonterminal} `.length))));
    }));
  }));
}

/** @param {LrEntry} entry */
function entryText({ action, state, rule }) {
  return action === "shift" ? `s${state}` : action === "reduce" ? `r${rule}` : action;
}

/**
 * @param {LrCell | undefined} cell
 * @param {Map<number | undefined, string>} rules
 */
function actionCell(cell, rules) {
  if (!cell) return html("td");
  const notes = [...cell.entries.map(({ rule }) => rules.get(rule)), cell.settled_by];
  const style = cell.conflict ? "clash" : cell.settled_by ? "settled" : undefined;
  return html("td", { class: style, title: notes.filter(Boolean).join("\n") },
    cell.entries.map(entryText).join(" / ") || "error");
}

/**
 * @param {Table} table
 * @param {Map<number | undefined, string>} rules
 */
function lrGrid({ terminals, nonterminals, states = [] }, rules) {
  return grid("state", terminals, nonterminals, states.map(({ state, items, actions, gotos }) => {
    const cells = new Map(actions.map((cell) => [cell.token, cell]));
    const targets = new Map(gotos.map((each) => [each.nonterminal, String(each.state)]));
    const title = items.filter(({ kernel }) => kernel).map(({ text }) => text).join("\n");
    return html("tr", {}, html("th", { scope: "row", title }, String(state)),
      terminals.map((token) => actionCell(cells.get(token), rules)),
      nonterminals.map((name) => html("td", { class: "goto" }, targets.get(name))));
  }));
}

/** @param {Bench} bench */
export function tablesView(bench) {
  const kind = choiceOf("Kind of table", { ll1: "LL(1)", ...lrKinds }, bench.refresh);
  kind.set("lalr1");

  /** @param {{table: Table}} result */
  const draw = ({ table }) => {
    const rules = new Map(table.rules.map(({ number, text }) => [number, text]));
    const isSettled = table.states?.some(({ actions }) => actions.some((cell) => cell.settled_by));
    const legend = html("p", { class: "legend" },
      html("span", { class: table.conflict_count > 0 && "clash" }, counted(table.conflict_count, "conflict")),
      isSettled && html("span", { class: "settled" }, "settled by precedence"));
    if (table.rows) return [legend, llGrid(table, rules)];
    const list = html("ol", { class: "rule-list", "aria-label": "Rules" },
      table.rules.map(({ number, text }) => html("li", { value: number }, text)));
    return [legend, html("div", { class: "beside" }, lrGrid(table, rules), list)];
  };

  const view = new View("tables", "Tables", draw, [kind.element]);
  view.choose = kind.set;
  return view.follow("table", () => ({ grammar: bench.documents().grammar, kind: kind.value }));
}
