// A piece of *work* is the three texts that grew from one origin: an example, or the files of the
// command line. Each origin has its own, so choosing another from the menu loses nothing.

/** @import { Editor } from "./editor.js" */
/** @import { Origin } from "./examples.js" */
/** @import { EditorName, Texts } from "./types.js" */
import { notify } from "./notices.js";
import { recall, remember } from "./storage.js";
import { merge, nameFor } from "./texts.js";

/** @typedef {{label: string, texts: Partial<Texts>}} Change The texts to put back. */
/** @typedef {{texts: Texts, base: Texts, undo: Change[], redo: Change[]}} Saved */

/** @type {EditorName[]} */
export const editorNames = ["grammar", "scanner", "input"];

const mostChanges = 20;

export class Work {
  #editors;
  /** The original texts as they are now. */
  #original;
  /** @type {Saved} Its `base` is the original texts on which the edits were made. */
  #saved;

  /**
   * Shows the work in the editors, as it was left.
   * @param {Origin} origin
   * @param {Texts} original
   * @param {Record<EditorName, Editor>} editors
   */
  constructor(origin, original, editors) {
    this.origin = origin;
    this.#editors = editors;
    this.#original = original;
    const fresh = { texts: original, base: { ...original }, undo: [], redo: [] };
    this.#saved = { ...fresh, ...recall(`work ${origin.id}`, {}) };
    for (const name of editorNames) editors[name].load(this.#saved.texts[name]);
  }

  /** @param {EditorName} editor */
  nameOf(editor) {
    if (editor === "grammar") return nameFor(this.origin.grammar, this.#editors.grammar.text);
    const stem = this.origin.grammar.replace(/\.[^.]*$/, "");
    return editor === "scanner" ? this.origin.scanner ?? `${stem}.l` : `${stem}.txt`;
  }

  save() {
    const { grammar, scanner, input } = this.#editors;
    this.#saved.texts = { grammar: grammar.text, scanner: scanner.text, input: input.text };
    remember(`work ${this.origin.id}`, this.#saved);
  }

  /**
   * Replaces texts in a way that can be undone.
   * @param {string} label
   * @param {Partial<Texts>} texts
   */
  change(label, texts) {
    this.#saved.redo = [];
    this.#apply({ label, texts }, this.#saved.undo);
  }

  reset() {
    this.#saved.base = { ...this.#original };
    this.change("Reset", this.#original);
    this.followOriginal(this.#original);
  }

  /**
   * The label of the change that would be undone or redone.
   * @param {"undo" | "redo"} way
   */
  next(way) {
    return this.#saved[way].at(-1)?.label;
  }

  /** @param {"undo" | "redo"} way */
  go(way) {
    const change = this.#saved[way].pop();
    if (change) this.#apply(change, this.#saved[way === "undo" ? "redo" : "undo"]);
  }

  /**
   * Takes in what has changed in the original files. Where that meets an edit, the user decides.
   * @param {Texts} original
   */
  followOriginal(original) {
    this.#original = original;
    for (const name of editorNames) {
      const merged = merge(this.#saved.base[name], this.#editors[name].text, original[name]);
      if (merged === null) {
        this.#askWhichToKeep(name);
      } else {
        notify(`clash in ${name}`);
        this.#saved.base[name] = original[name];
        if (merged !== this.#editors[name].text) this.#editors[name].replace(merged);
      }
    }
  }

  /** @param {EditorName} name */
  #askWhichToKeep(name) {
    const settle = () => {
      this.#saved.base[name] = this.#original[name];
      this.save();
      notify(`clash in ${name}`);
    };
    notify(`clash in ${name}`, `${this.nameOf(name)} has changed on disk where you have edited it.`, {
      "Load the file": () => {
        this.change("Load the file", { [name]: this.#original[name] });
        settle();
      },
      "Keep my edits": settle,
    });
  }

  /** Takes away the questions about this work, before another is shown. */
  close() {
    for (const name of editorNames) notify(`clash in ${name}`);
  }

  /**
   * @param {Change} change
   * @param {Change[]} reversals Gets the change that takes this one back.
   */
  #apply({ label, texts }, reversals) {
    const names = editorNames.filter((name) => texts[name] !== undefined);
    const before = Object.fromEntries(names.map((name) => [name, this.#editors[name].text]));
    if (reversals.push({ label, texts: before }) > mostChanges) reversals.shift();
    for (const name of names) this.#editors[name].replace(texts[name] ?? "");
    this.save();
  }
}
