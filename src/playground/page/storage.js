import { notify } from "./notices.js";

const prefix = "twinparse-1 ";

/**
 * @template Value
 * @param {string} key
 * @param {Value} otherwise For a value that is missing, damaged or of another type.
 * @returns {Value}
 */
export function recall(key, otherwise) {
  try {
    const value = JSON.parse(localStorage.getItem(prefix + key) ?? "null");
    return value !== null && typeof value === typeof otherwise ? value : otherwise;
  } catch {
    return otherwise;
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 */
export function remember(key, value) {
  try {
    localStorage.setItem(prefix + key, JSON.stringify(value));
    notify(`storing ${key}`);
  } catch {
    notify(`storing ${key}`, "This browser cannot store your work, so download it before you leave.");
  }
}
