/** @import { Problem, Span } from "./types.js" */
import { button, html } from "./dom.js";
import "./modes.js";
import { changeBetween, indexer } from "./texts.js";

/** A text with its problems: marked in place, and listed below it. */
export class Editor {
  #view;
  #list = html("ul", { class: "problems", "aria-live": "polite" });
  /** @type {CodeMirror.TextMarker<unknown>[]} */
  #marks = [];
  /** @type {CodeMirror.TextMarker<unknown> | undefined} */
  #pointed;
  /** @type {((span: Span) => Span) | undefined} */
  #indices;
  #isLoading = false;

  /**
   * @param {HTMLElement} parent
   * @param {{label: string, mode?: string, hint?: string}} options The hint shows while it is empty.
   * @param {() => void} onEdit
   */
  constructor(parent, { label, mode, hint }, onEdit) {
    this.#view = CodeMirror(parent, {
      mode: mode ?? "text/plain",
      theme: "twinparse",
      lineNumbers: true,
      screenReaderLabel: label,
      // Tab leaves the editor, as it leaves any other control.
      extraKeys: { Tab: false, "Shift-Tab": false },
    });
    const hintLine = html("p", { class: "hint" }, hint);
    parent.append(hintLine, this.#list);
    this.#view.on("changes", () => {
      this.#indices = undefined;
      hintLine.hidden = this.text !== "";
      if (!this.#isLoading) onEdit();
    });
    new ResizeObserver(() => this.#view.refresh()).observe(this.#view.getWrapperElement());
  }

  get text() {
    return this.#view.getValue();
  }

  /** @param {string} mode */
  setMode(mode) {
    if (this.#view.getOption("mode") !== mode) this.#view.setOption("mode", mode);
  }

  /**
   * Shows another text, with no history.
   * @param {string} text
   */
  load(text) {
    this.#isLoading = true;
    this.#view.setValue(text);
    this.#isLoading = false;
    this.#view.clearHistory();
    this.showProblems([]);
  }

  /**
   * Changes the text as an edit would: the cursor stays, and Ctrl-Z goes back.
   * @param {string} text
   */
  replace(text) {
    const { begin, end, items } = changeBetween(this.text, text);
    this.#view.replaceRange(items, this.#view.posFromIndex(begin), this.#view.posFromIndex(end));
  }

  /** @param {Span} span */
  textOf(span) {
    return this.#view.getRange(...this.#placesOf(span));
  }

  /**
   * Marks a stretch, or none.
   * @param {Span} [span]
   */
  point(span) {
    this.#pointed?.clear();
    if (!span) return;
    const [from, to] = this.#placesOf(span);
    this.#pointed = this.#mark(from, to, "pointed");
    const top = this.#view.charCoords(from, "local").top;
    const seen = this.#view.getScrollInfo();
    if (top < seen.top || top > seen.top + seen.clientHeight - 20) this.#view.scrollTo(null, top - 20);
  }

  /** @param {Problem[]} problems */
  showProblems(problems) {
    for (const mark of this.#marks.splice(0)) mark.clear();
    this.#list.replaceChildren(...problems.map(({ severity, message, span }) => {
      if (!span) return html("li", { class: severity }, message);
      const [from, to] = this.#placesOf(span);
      this.#marks.push(this.#mark(from, to, `marked-${severity}`, message));
      const go = () => {
        this.#view.focus();
        this.#view.setCursor(from);
      };
      const place = button(`${from.line + 1}:${from.ch + 1}`, go, { class: "link" });
      return html("li", { class: severity }, place, " ", message);
    }));
  }

  /**
   * @param {Span} span
   * @returns {[CodeMirror.Position, CodeMirror.Position]}
   */
  #placesOf(span) {
    this.#indices ??= indexer(this.text);
    const [begin, end] = this.#indices(span);
    return [this.#view.posFromIndex(begin), this.#view.posFromIndex(end)];
  }

  /**
   * A stretch with no character to see gets a small bar.
   * @param {CodeMirror.Position} from
   * @param {CodeMirror.Position} to
   * @param {string} className
   * @param {string} [title]
   */
  #mark(from, to, className, title = "") {
    if (/[^\n]/.test(this.#view.getRange(from, to))) {
      return this.#view.markText(from, to, { className, attributes: { title } });
    }
    return this.#view.setBookmark(from, { widget: html("span", { class: `gap ${className}`, title }) });
  }
}
