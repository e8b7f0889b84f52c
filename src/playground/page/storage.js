import { notify } from "./notices.js";

const prefix = "twinparse-1 ";
/** @type {Set<string>} The keys whose last value could not be stored. */
const unstored = new Set();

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
    unstored.delete(key);
  } catch {
    unstored.add(key);
  }
  notify("storage", unstored.size === 0 ? undefined
    : "This browser cannot store your work, so download it before you leave.");
}
