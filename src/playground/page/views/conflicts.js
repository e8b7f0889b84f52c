/** @import { Bench } from "./view.js" */
/** @import { Child } from "../dom.js" */
/** @import { Check, Conflict, DescentFailure } from "../types.js" */
import { button, counted, html } from "../dom.js";
import { symbolsOf, View } from "./view.js";

const mostCards = 100;

/**
 * @param {string} label
 * @param {...(Child | Child[])} content
 */
const fact = (label, ...content) => [html("dt", {}, label), html("dd", {}, ...content)];

/**
 * A card that loads its example when it is clicked. A button inside may load another.
 * @param {Child[]} heading
 * @param {Child[]} content
 * @param {(() => void) | undefined} load
 * @param {string} [caption] Of the button that does the same.
 */
function card(heading, content, load, caption = "Load the example") {
  const element = html("article", { class: load ? "conflict loads" : "conflict" },
    html("div", { class: "heading" }, html("h4", {}, heading), load && button(caption, load)),
    content);
  element.addEventListener("click", ({ target }) => {
    const isOnButton = target instanceof Element && target.closest("button");
    if (!isOnButton && getSelection()?.isCollapsed) load?.();
  });
  return element;
}

/**
 * @param {Conflict} conflict
 * @param {Bench} bench
 */
function conflictCard(conflict, bench) {
  const { examples, ambiguous_sentence: ambiguous } = conflict;
  /** @type {(sentence: string[], view: string) => () => Promise<void>} */
  const loader = (sentence, view) => async () => {
    await bench.loadSentence(sentence);
    bench.show(view);
  };
  const loaders = examples.map(({ before, after }) => loader([...before, ...after], "twin"));
  const texts = examples.map(({ before, after }) => [...before, "•", ...after].join(" "));
  const isShared = texts.length === 2 && texts[0] === texts[1];
  const facts = [
    ...conflict.shift_items.flatMap((item) => fact("shift", html("code", {}, item))),
    ...conflict.reduce_items.flatMap((item) => fact("reduce", html("code", {}, item))),
    ...examples.slice(0, isShared ? 1 : undefined).flatMap(({ action }, index) =>
      fact(isShared ? "both fit" : `to ${action}`,
        button(texts[index], loaders[index], { class: "link sentence", title: "Step through it" }))),
  ];
  return card([`${conflict.kind} on `, ...symbolsOf(conflict.tokens), `in Bison's state ${conflict.state}`],
    [html("dl", {}, facts), html("p", {}, conflict.why), conflict.help && html("p", {}, conflict.help)],
    ambiguous ? loader(ambiguous, "tree") : loaders[0]);
}

/**
 * @param {DescentFailure} failure
 * @param {Bench} bench
 */
function failureCard({ rule, cause, tokens, alternatives, input, input_is_cut, why, help }, bench) {
  const facts = alternatives.flatMap((text, index) => fact(index ? "or" : "either", html("code", {}, text)));
  const start = input && !input_is_cut ? [...input, ...tokens.slice(0, 1)] : undefined;
  return card([`${cause} in ${rule}, on `, ...symbolsOf(tokens)],
    [html("dl", {}, facts), html("p", {}, why), html("p", {}, help)],
    start && (() => bench.loadSentence(start)), "Load the tokens so far");
}

/**
 * @template Item
 * @param {string} title
 * @param {Item[]} items
 * @param {(item: Item) => HTMLElement} cardOf
 * @param {string} ifNone
 */
function section(title, items, cardOf, ifNone) {
  const rest = items.length - mostCards;
  return html("section", {}, html("h3", {}, title), items.slice(0, mostCards).map(cardOf),
    items.length === 0 && html("p", {}, ifNone),
    rest > 0 && html("p", {}, `'twinparse grammar check --full' lists the other ${rest}.`));
}

/** @param {Bench} bench */
export function conflictsView(bench) {
  /** @param {Check} check */
  const draw = ({ report: { lalr, ll1_failures, unreachable, unproductive } }) => {
    const settled = lalr.settled_by_precedence;
    const none = lalr.states === 0 ? "The grammar has no sentence, so there is no automaton."
      : `No conflict is left open.${settled ? ` Precedence settles ${counted(settled, "choice")}.` : ""}`;
    return [
      unreachable.length > 0 && html("p", {}, "The start never reaches ", symbolsOf(unreachable)),
      unproductive.length > 0 && html("p", {}, "No text can be derived from ", symbolsOf(unproductive)),
      section("Bottom-up: LALR(1)", lalr.conflicts, (each) => conflictCard(each, bench), none),
      section("Top-down: LL(1)", ll1_failures, (each) => failureCard(each, bench),
        "The next token decides every choice."),
    ];
  };
  return new View("conflicts", "Conflicts", draw);
}
