/** @import { Editor } from "../editor.js" */
/** @import { TreeNode } from "./tree_nodes.js" */
/** @import { Span, Step } from "../types.js" */
import { html, keepInSight } from "../dom.js";
import { readsToken, stackAfter } from "./timeline.js";
import { link } from "./tree_nodes.js";
import { treePicture } from "./tree_picture.js";

const loggedSteps = 3;

/**
 * The nodes that a parser will make, each with the step that makes it. A descent knows of a phrase
 * before that: from the call that is to read it.
 * @param {Step[]} steps
 * @param {Span[]} tokens
 * @param {Editor} input
 */
function nodesOf(steps, tokens, input) {
  /** @type {Map<TreeNode, {knownAt: number, madeAt: number}>} */
  const times = new Map();
  /** @type {number[]} The first token of each node. */
  const firsts = [];
  /** @type {number[]} */
  const calls = [];
  let read = 0;
  steps.forEach((step, index) => {
    if (step.kind === "call") calls.push(index);
    if (step.kind === "return") calls.pop();
    if (!step.size) return;
    const isToken = readsToken(step);
    const first = step.size > 1 ? firsts[firsts.length + 1 - step.size] : read;
    firsts.push(first);
    if (isToken) ++read;
    const end = tokens[read - 1]?.[1] ?? 0;
    /** @type {Span} */
    const span = [first < read ? tokens[first][0] : end, end];
    const label = (isToken && input.textOf(span)) || (step.symbol ?? "");
    times.set({ label, isToken, size: step.size, span, terminal: step.symbol, children: [], shown: 0 },
      { knownAt: isToken ? index : calls.at(-1) ?? index, madeAt: index });
  });
  return times;
}

/**
 * One parser's half of the twin view: its last steps, its stack, and its tree so far.
 * @param {{id: string, title: string, way: string, stack: string}} words
 * @param {Step[]} steps
 * @param {Span[]} tokens
 * @param {Editor} input
 */
export function parserPane(words, steps, tokens, input) {
  const times = nodesOf(steps, tokens, input);
  const { picture, placed } = treePicture(link([...times.keys()]), `The tree of ${words.title}`, 35);
  for (const { element, node } of placed) {
    element.addEventListener("pointerenter", () => input.point(node.span));
    element.addEventListener("pointerleave", () => input.point());
  }
  const log = html("ol", { class: "log", "aria-label": "Steps" });
  const stack = html("ol", { class: "stack", "aria-label": words.stack });
  const canvas = html("div", { class: "canvas" }, picture);
  const element = html("section", { id: words.id, class: "parser", "aria-label": words.title },
    html("h3", {}, words.title, html("span", {}, words.way)), log,
    html("div", { class: "stack-row" }, html("span", {}, words.stack), stack), canvas);

  /** @param {number} count */
  const showTree = (count) => {
    for (const { node, parent, element: shape, edge } of placed) {
      const { knownAt = 0, madeAt = 0 } = times.get(node) ?? {};
      const above = parent && times.get(parent.node);
      shape.classList.toggle("unknown", knownAt >= count);
      shape.classList.toggle("expected", madeAt >= count);
      shape.classList.toggle("newest", madeAt === count - 1);
      edge.classList.toggle("unknown", knownAt >= count || !above || above.knownAt >= count);
      edge.classList.toggle("expected", !above || above.madeAt >= count);
      if (madeAt === count - 1 || knownAt === count - 1) keepInSight(canvas, shape);
    }
  };

  /**
   * @param {number} count Of the steps taken.
   * @param {boolean} hasMoved Whether the last of them belongs to this frame.
   */
  const show = (count, hasMoved) => {
    log.replaceChildren(...steps.slice(Math.max(0, count - loggedSteps), count).map((step) =>
      html("li", { class: `step-${step.kind}` }, html("code", {}, step.text),
        step.why && html("span", { class: "why" }, step.why))));
    log.lastElementChild?.classList.toggle("current", hasMoved);
    stack.replaceChildren(...stackAfter(steps, count).map((index) => {
      const state = steps[index + 1]?.state;
      return html("li", {}, steps[index].symbol,
        state !== undefined && html("sub", { title: "Bison's state" }, String(state)));
    }));
    stack.scrollLeft = stack.scrollWidth;
    showTree(count);
  };
  return { element, show };
}
