/** @import { Bench } from "./views/view.js" */
/** @import { Check } from "./types.js" */
import { button, counted, html } from "./dom.js";

/** @typedef {"yes" | "no" | "bad" | "open"} Mood */

/** @type {Record<Mood, string>} */
const signs = { yes: "✓", no: "✗", bad: "!", open: "?" };

/**
 * @param {Mood} mood
 * @param {string} text
 * @param {string} title
 * @param {() => void} act
 */
function verdict(mood, text, title, act) {
  const sign = html("span", { class: "sign", "aria-hidden": "true" }, signs[mood]);
  const spoken = { yes: text, no: `not ${text}`, bad: text, open: `${text}: not known` }[mood];
  return button([sign, text], act, { class: `verdict ${mood}`, title, "aria-label": spoken });
}

/**
 * @param {Check} check
 * @param {Bench} bench
 */
function classVerdicts({ report }, bench) {
  const { lr0, slr1, lalr1, lr1 } = report.classes;
  /** @type {[string, string, boolean | null][]} */
  const classes = [["ll1", "LL(1)", report.ll1], ["lr0", "LR(0)", lr0], ["slr1", "SLR(1)", slr1],
    ["lalr1", "LALR(1)", lalr1], ["lr1", "LR(1)", lr1]];
  return classes.map(([kind, name, isIn]) => {
    const show = () => bench.show("tables", kind);
    if (isIn === null) return verdict("open", name, "Too large to decide quickly", show);
    const title = `The rules alone, without precedence, are${isIn ? "" : " not"} ${name}.`;
    return verdict(isIn ? "yes" : "no", name, title, show);
  });
}

/**
 * @param {Check} check
 * @param {Bench} bench
 */
function ambiguityVerdict({ ambiguity, report }, bench) {
  const { is_ruled_out, searched_length = 0 } = ambiguity;
  const sentence = ambiguity.sentence ??
    report.lalr.conflicts.find((each) => each.ambiguous_sentence)?.ambiguous_sentence;
  const explain = () => bench.show("conflicts");
  if (sentence) {
    return verdict("bad", "ambiguous", "Click for an input with two trees", async () => {
      await bench.loadSentence(sentence);
      bench.show("tree");
    });
  }
  if (is_ruled_out) return verdict("yes", "unambiguous", "No conflict is left open", explain);
  return verdict("open", `no ambiguity up to ${counted(searched_length, "token")}`,
    "Longer sentences were not tried", explain);
}

/**
 * @param {Check} check
 * @param {Bench} bench
 */
export function verdictsOf(check, bench) {
  const { lalr, unreachable, unproductive } = check.report;
  const explain = () => bench.show("conflicts");
  if (lalr.states === 0) return [verdict("bad", "no sentence", "The start derives none", explain)];
  const settled = lalr.settled_by_precedence;
  const clean = settled > 0 ? "precedence settles all" : "no conflicts";
  const about = `In Bison's automaton. Precedence settles ${counted(settled, "choice")}.`;
  const useless = new Set([...unreachable, ...unproductive]).size;
  return [
    lalr.conflicts.length === 0
      ? verdict("yes", clean, about, explain)
      : verdict("bad", counted(lalr.conflicts.length, "conflict"), about, explain),
    ambiguityVerdict(check, bench),
    ...(settled > 0 ? [html("span", { class: "aside" }, "rules alone:")] : []),
    ...classVerdicts(check, bench),
    ...(useless > 0
      ? [verdict("bad", counted(useless, "unused rule"), "The verdicts leave these out", explain)]
      : []),
  ];
}
