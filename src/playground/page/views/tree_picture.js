// Draws trees. Each subtree gets a column of its own, as wide as its children's columns or its
// label, so the tokens stand in the order of the text. Nothing recurses: a tree may be very deep.

/** @import { TreeNode } from "./tree_nodes.js" */
import { counted, scaleWithText, svg, unitsPerRem } from "../dom.js";

/**
 * @typedef {object} Placed
 * @property {TreeNode} node
 * @property {Placed | undefined} parent
 * @property {Placed[]} children
 * @property {number} depth
 * @property {string} caption
 * @property {number} box The width of its label,
 * @property {number} column and of its subtree.
 * @property {number} left Where its column starts.
 * @property {number} x
 * @property {SVGGElement} element
 * @property {SVGPathElement} edge From its parent.
 */

const characterWidth = 8.4;
const boxHeight = 26;
const rowHeight = 52;
const gap = 8;
const longestLabel = 24;

/** @param {TreeNode} node */
function captionOf(node) {
  const characters = [...node.label.slice(0, 4 * longestLabel).replaceAll("\n", "↵")];
  const label = characters.slice(0, longestLabel).join("") + (characters[longestLabel] ? "…" : "");
  const hidden = node.children.length - node.shown;
  if (hidden > 0) return `${label} +${node.shown === 0 ? node.size - 1 : hidden}`;
  return node.isToken || node.size > 1 ? label : `${label}: ε`;
}

/**
 * @param {TreeNode} node
 * @param {Placed} [parent]
 * @returns {Placed}
 */
function place(node, parent) {
  const caption = captionOf(node);
  const cells = [...caption].reduce((sum, character) => sum + (character >= "\u2e80" ? 2 : 1), 0);
  const box = Math.max(boxHeight, cells * characterWidth + 16);
  return { node, parent, children: [], depth: parent ? parent.depth + 1 : 0, caption, box,
    column: 0, left: 0, x: 0, element: svg("g"), edge: svg("path", { class: "edge" }) };
}

/** @param {Placed[]} row */
const widthOf = (row) => row.reduce((sum, { column }) => sum + column, 0);

/**
 * @param {Placed[]} row
 * @param {number} left
 */
function lineUp(row, left) {
  for (const each of row) {
    each.left = left;
    left += each.column;
  }
}

/**
 * @param {Placed[]} roots
 * @returns {Placed[]} All that are shown, parents before their children.
 */
function layOut(roots) {
  const all = [...roots];
  for (const parent of all) {
    parent.children = parent.node.children.slice(0, parent.node.shown).map((node) => place(node, parent));
    for (const child of parent.children) all.push(child);
  }
  const upwards = [...all].reverse();
  for (const each of upwards) each.column = Math.max(each.box + gap, widthOf(each.children));
  lineUp(roots, 0);
  for (const each of all) lineUp(each.children, each.left + (each.column - widthOf(each.children)) / 2);
  for (const each of upwards) {
    const { children, left, column, box } = each;
    const middle = (children.length - 1) / 2;
    const x = middle < 0 ? left + column / 2
      : (children[Math.floor(middle)].x + children[Math.ceil(middle)].x) / 2;
    each.x = Math.max(left + (box + gap) / 2, Math.min(left + column - (box + gap) / 2, x));
  }
  return all;
}

/** @param {Placed} placed */
function draw({ node, parent, depth, caption, box, x, element, edge }) {
  const y = depth * rowHeight + boxHeight / 2 + 4;
  const isFolded = node.shown < node.children.length;
  const title = node.isToken ? node.terminal : `${node.label}: ${counted(node.size, "node")}`;
  element.setAttribute("class", `node ${node.isToken ? "token" : "phrase"}${isFolded ? " folded" : ""}`);
  element.setAttribute("transform", `translate(${x} ${y})`);
  element.append(
    svg("title", {}, title),
    svg("rect", { x: -box / 2, y: -boxHeight / 2, width: box, height: boxHeight, rx: node.isToken ? 13 : 6 }),
    svg("text", { y: 4.5 }, caption));
  if (!parent) return;
  const [top, bottom] = [y - rowHeight + boxHeight / 2, y - boxHeight / 2];
  const bend = (top + bottom) / 2;
  edge.setAttribute("d", `M${parent.x} ${top}C${parent.x} ${bend} ${x} ${bend} ${x} ${bottom}`);
}

/**
 * @param {TreeNode[]} roots They stand side by side.
 * @param {string} label
 * @param {number} taken The rems of the window's height that are not free. A small tree grows to
 *   fill the rest.
 */
export function treePicture(roots, label, taken) {
  const tops = roots.map((root) => place(root));
  const placed = layOut(tops);
  const height = (placed.at(-1)?.depth ?? 0) * rowHeight + boxHeight + 8;
  placed.forEach(draw);
  const picture = svg("svg",
    { class: "tree", viewBox: `0 0 ${widthOf(tops) || 1} ${height}`, role: "img", "aria-label": label },
    placed.map(({ edge }) => edge), placed.map(({ element }) => element));
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const growth = (innerHeight / rem - taken) / (height / unitsPerRem);
  return { picture: scaleWithText(picture, 0.75, Math.max(1, Math.min(1.5, growth))), placed };
}
