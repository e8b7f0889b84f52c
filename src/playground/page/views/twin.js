/** @import { Bench } from "./view.js" */
/** @import { Steps } from "../types.js" */
import { button, html, keepInSight, svg } from "../dom.js";
import { parserPane } from "./parser_pane.js";
import { framesOf, readsToken } from "./timeline.js";
import { View } from "./view.js";

const millisecondsPerFrame = 700;
const lalrWords = { id: "lalr", title: "LALR(1)", way: "bottom-up", stack: "Stack" };
const descentWords = { id: "descent", title: "Recursive descent", way: "top-down", stack: "Calls" };

/** @param {string} outline */
const icon = (outline) =>
  svg("svg", { class: "icon", viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: outline }));

/** The buttons and the slider that move through the frames. */
class Player {
  #slider = html("input", { type: "range", min: 0, max: 0, value: 0, "aria-label": "Step" });
  #counter = html("output", { class: "summary" });
  #play = button("Play", () => this.#toggle(), { class: "primary" });
  #timer = 0;
  /** @type {(frame: number) => void} */
  #show = () => {};

  constructor() {
    /** @type {(label: string, outline: string, target: () => number) => HTMLElement} */
    const mover = (label, outline, target) => button(icon(outline), () => {
      this.#pause();
      this.#go(target());
    }, { "aria-label": label, title: label });
    this.#slider.addEventListener("input", () => {
      this.#pause();
      this.#go(this.#frame);
    });
    this.tools = [
      this.#play,
      html("div", { class: "buttons" },
        mover("Rewind", "M4 3v10M12 3 7 8l5 5", () => 0),
        mover("Step back", "M10 3 5 8l5 5", () => this.#frame - 1),
        mover("Step forward", "m6 3 5 5-5 5", () => this.#frame + 1),
        mover("To the end", "M12 3v10M4 3l5 5-5 5", () => this.#last)),
      this.#slider,
      this.#counter,
    ];
  }

  get #frame() {
    return this.#slider.valueAsNumber;
  }

  get #last() {
    return Number(this.#slider.max);
  }

  /**
   * Takes another run. It stays at the end if it is there, so that the trees follow the typing.
   * @param {number} last
   * @param {(frame: number) => void} show
   */
  load(last, show) {
    const frame = this.#frame === this.#last ? last : this.#frame;
    this.#slider.max = String(last);
    this.#show = show;
    this.#go(frame);
  }

  /** @param {number} frame */
  #go(frame) {
    this.#slider.valueAsNumber = frame;
    this.#counter.textContent = `step ${this.#frame} of ${this.#last}`;
    if (this.#frame === this.#last || !this.#slider.offsetParent) this.#pause();
    this.#show(this.#frame);
  }

  #pause() {
    clearInterval(this.#timer);
    this.#timer = 0;
    this.#play.textContent = "Play";
  }

  #toggle() {
    if (this.#timer) return this.#pause();
    this.#timer = window.setInterval(() => this.#go(this.#frame + 1), millisecondsPerFrame);
    this.#play.textContent = "Pause";
    this.#go(this.#frame === this.#last ? 0 : this.#frame + 1);
  }
}

/** @param {Bench} bench */
export function twinView(bench) {
  const player = new Player();
  const { input } = bench.editors;

  /** @param {Steps} result */
  const draw = ({ tokens, is_cut, unknown, lalr, descent, no_twin }) => {
    const frames = framesOf(lalr, descent);
    const cells = tokens.map((span) => html("li", {}, input.textOf(span).slice(0, 24).replaceAll("\n", "↵")));
    const end = unknown ? `${input.textOf(unknown).slice(0, 24)} is no token` : "end";
    cells.push(html("li", { class: "end" }, is_cut ? `only ${tokens.length} tokens are shown` : end));
    const tape = html("ol", { class: "tape", "aria-label": "Tokens" }, cells);
    const panes = [
      parserPane(lalrWords, lalr, tokens, input),
      parserPane(descentWords, descent, tokens, input),
    ];
    if (no_twin) {
      panes[1].element.querySelector(".log")?.replaceWith(html("p", { class: "message" }, no_twin));
    }

    /** @param {number} frame */
    const show = (frame) => {
      const counts = frames[frame];
      panes.forEach((pane, side) => pane.show(counts[side], counts[side] !== frames[frame - 1]?.[side]));
      const read = lalr.slice(0, counts[0]).filter((step) => readsToken(step) && step.size).length;
      cells.forEach((cell, index) => {
        cell.classList.toggle("read", index < read);
        cell.classList.toggle("next", index === read);
      });
      const isAtUnknown = unknown !== undefined && read === tokens.length;
      tape.classList.toggle("refused", isAtUnknown || lalr[counts[0] - 1]?.kind === "error");
      keepInSight(tape, cells[read]);
    };
    // The panes must be on the page before they can scroll.
    queueMicrotask(() => player.load(frames.length - 1, show));
    return [tape, html("div", { class: "parsers" }, panes.map(({ element }) => element))];
  };

  return new View("twin", "Twin view", draw, player.tools).follow("steps", bench.documents);
}
