/** @import { Span } from "../types.js" */

/**
 * @typedef {object} TreeNode
 * @property {string} label
 * @property {boolean} isToken
 * @property {number} size The nodes of its subtree, itself included.
 * @property {TreeNode[]} children
 * @property {number} shown How many of its children are drawn. With none, it is folded.
 * @property {Span} span
 * @property {string} [terminal] The name of a token's terminal.
 */

/**
 * Gives each of some nodes in post-order its children, all of them shown. Returns the roots.
 * @param {TreeNode[]} nodes
 */
export function link(nodes) {
  /** @type {TreeNode[]} */
  const roots = [];
  for (const node of nodes) {
    let first = roots.length;
    for (let missing = node.size - 1; missing > 0 && first > 0;) missing -= roots[--first].size;
    node.children = roots.splice(first);
    node.shown = node.children.length;
    roots.push(node);
  }
  return roots;
}

/** Of a long list, so many children are shown at a time. */
const childrenAtOnce = 40;

/**
 * Shows more of a node's children, and of theirs, level by level, until about `budget` are drawn.
 * @param {TreeNode} root
 * @param {number} budget
 */
export function unfold(root, budget) {
  const queue = [root];
  for (const node of queue) {
    const before = node === root ? node.shown : 0;
    const isAffordable = node === root || queue.length + node.children.length <= budget;
    // Folding a lone token would save no room.
    const more = isAffordable || node.size === 2 ? childrenAtOnce : 0;
    node.shown = Math.min(node.children.length, before + more);
    queue.push(...node.children.slice(before, node.shown));
  }
}
