import { button, byId, html } from "./dom.js";

/** @type {Map<string, {message: string, element: HTMLElement}>} */
const shown = new Map();

/**
 * Puts a line at the top of the page, in place of the last one about that subject.
 * @param {string} subject
 * @param {string} [message] None takes the line away.
 * @param {Record<string, () => void>} [actions] By caption.
 */
export function notify(subject, message, actions = {}) {
  if (shown.get(subject)?.message === message) return;
  shown.get(subject)?.element.remove();
  shown.delete(subject);
  if (!message) return;
  const buttons = Object.entries(actions).map(([caption, act]) => button(caption, act));
  const element = html("p", { class: "notice" }, html("span", {}, message), buttons);
  shown.set(subject, { message, element });
  byId("notices").append(element);
}
