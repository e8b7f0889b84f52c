// Both parsers make the same nodes in the same order, and that keeps them in step. A *frame* says
// how many steps each has taken. From one frame to the next, either one parser does something that
// the other has no match for, such as a call, or both make their next node.

/** @import { Step } from "../types.js" */

/** @param {Step | undefined} step */
const isUnmatched = (step) =>
  step !== undefined && !step.size && step.kind !== "accept" && step.kind !== "error";

/**
 * @param {Step[]} lalr
 * @param {Step[]} descent
 */
export function framesOf(lalr, descent) {
  const frames = [[0, 0]];
  let [left, right] = frames[0];
  while (left < lalr.length || right < descent.length) {
    if (isUnmatched(descent[right])) {
      ++right;
    } else if (isUnmatched(lalr[left])) {
      ++left;
    } else {
      left = Math.min(left + 1, lalr.length);
      right = Math.min(right + 1, descent.length);
    }
    frames.push([left, right]);
  }
  return frames;
}

/**
 * The stack after `count` steps: the indices of the steps that pushed its entries.
 * @param {Step[]} steps
 * @param {number} count
 */
export function stackAfter(steps, count) {
  /** @type {number[]} */
  const stack = [];
  steps.slice(0, count).forEach(({ kind, pops = 0 }, index) => {
    stack.length -= pops;
    if (kind === "shift" || kind === "reduce" || kind === "call") stack.push(index);
  });
  return stack;
}

/** @param {Step} step */
export const readsToken = ({ kind }) => kind === "shift" || kind === "take";
