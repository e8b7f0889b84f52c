/** @import { Bench } from "./view.js" */
/** @import { TreeNode } from "./tree_nodes.js" */
/** @import { Placed } from "./tree_picture.js" */
/** @import { Answer, Trees } from "../types.js" */
import { choiceOf, html, keepInSight } from "../dom.js";
import { indexer } from "../texts.js";
import { link, unfold } from "./tree_nodes.js";
import { treePicture } from "./tree_picture.js";
import { View } from "./view.js";

const nodesAtFirst = 50;
const nodesPerClick = 30;

/**
 * @param {Trees} result
 * @param {string} input
 */
function rootsOf({ trees, symbols }, input) {
  const indices = indexer(input);
  return trees.map((tree) => link(tree.map(([symbol, size, begin, end]) => {
    const { name, is_terminal: isToken } = symbols[symbol];
    const label = (isToken && input.slice(...indices([begin, end]))) || name;
    return { label, isToken, size, span: [begin, end], terminal: name, children: [], shown: 0 };
  }))[0]);
}

/**
 * The node to which an arrow key leads.
 * @param {Placed[]} all
 * @param {Placed} from
 * @param {string} key
 */
function neighbour(all, from, key) {
  const beside = all[all.indexOf(from) + (key === "ArrowLeft" ? -1 : 1)];
  if (key === "ArrowUp") return from.parent;
  if (key === "ArrowDown") return from.children[0];
  return beside?.depth === from.depth ? beside : undefined;
}

/**
 * A tree whose nodes mark their text, and fold.
 * @param {TreeNode} root
 * @param {Bench} bench
 */
function foldingTree(root, bench) {
  const holder = html("div", { class: "holder" });

  /** @param {TreeNode} node */
  const toggle = (node) => {
    if (node.shown < node.children.length) unfold(node, nodesPerClick);
    else node.shown = 0;
    redraw(node)?.element.focus({ preventScroll: true });
  };

  /** @type {(each: Placed, all: Placed[]) => void} */
  const enliven = (each, all) => {
    const { element, node } = each;
    element.setAttribute("role", "treeitem");
    element.setAttribute("aria-level", String(each.depth + 1));
    element.setAttribute("aria-label", each.caption);
    if (node.size > 1) element.setAttribute("aria-expanded", String(node.shown > 0));
    for (const type of ["pointerenter", "focus"]) {
      element.addEventListener(type, () => bench.editors.input.point(node.span));
    }
    for (const type of ["pointerleave", "blur"]) {
      element.addEventListener(type, () => bench.editors.input.point());
    }
    element.addEventListener("click", () => node.size > 1 && toggle(node));
    element.addEventListener("keydown", (event) => {
      if (event.key.startsWith("Arrow")) neighbour(all, each, event.key)?.element.focus();
      else if (event.key === "Enter" || event.key === " ") toggle(node);
      else return;
      event.preventDefault();
    });
  };

  /** @param {TreeNode} current The node to which the Tab key leads. */
  const redraw = (current) => {
    const { picture, placed } = treePicture([root], "Parse tree", 22);
    picture.setAttribute("role", "tree");
    for (const each of placed) {
      each.element.tabIndex = each.node === current ? 0 : -1;
      enliven(each, placed);
    }
    holder.replaceChildren(picture);
    const found = placed.find(({ node }) => node === current);
    requestAnimationFrame(() => found && keepInSight(holder.closest(".body") ?? holder, found.element));
    return found;
  };

  root.shown = 0;
  unfold(root, nodesAtFirst);
  redraw(root);
  return holder;
}

/** @param {Bench} bench */
export function treeView(bench) {
  const shape = choiceOf("Shape", { concrete: "Concrete", compact: "Compact" }, bench.refresh);
  const summary = html("span", { class: "summary" });

  /** @param {Trees} result */
  const draw = (result) => {
    const { trees, count } = result;
    const some = count === String(trees.length) ? "" : ` These are ${trees.length} of them.`;
    summary.textContent = count === "1"
      ? "Point at a node to see its text. Click to fold."
      : `This input is ambiguous: it has ${count} trees.${some}`;
    summary.classList.toggle("alarming", count !== "1");
    return rootsOf(result, bench.editors.input.text).map((root, index) => {
      const whose = index === 0 && result.is_first_bisons ? ": Bison's choice" : "";
      const caption = trees.length > 1 && html("figcaption", {}, `Tree ${index + 1}${whose}`);
      return html("figure", {}, caption, foldingTree(root, bench));
    });
  };

  const view = new View("tree", "Tree", draw, [shape.element, summary]);
  const show = view.show.bind(view);
  return Object.assign(view, {
    isCompact: () => shape.value === "compact",
    /** @param {Answer<Trees>} answer */
    show({ result, problems }) {
      summary.textContent = "";
      show({ result: result?.trees.length ? result : null, problems });
    },
  });
}
