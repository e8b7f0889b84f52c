// A *view* is one tab of the results. It draws the result of one topic.

/** @import { Editor } from "../editor.js" */
/** @import { Work } from "../work.js" */
/** @import { Child } from "../dom.js" */
/** @import { Answer, EditorName } from "../types.js" */
import { html } from "../dom.js";
import { Follower } from "../server.js";

/** @typedef {{name: string, text: string}} NamedText */

/**
 * What a view may use of the rest of the page.
 * @typedef {object} Bench
 * @property {Record<EditorName, Editor>} editors
 * @property {() => Work} work
 * @property {() => {grammar: NamedText, scanner: NamedText, input: string}} documents
 * @property {() => void} refresh Asks each question again that has changed.
 * @property {(view: string, kind?: string) => void} show
 * @property {(terminals: string[]) => Promise<void>} loadSentence Spells it, and makes it the input.
 */

/** @template Result */
export class View {
  #message = html("p", { class: "message", role: "status" });
  #draw;

  /** @type {Follower<Result> | undefined} Set if the view has a topic to itself. */
  follower;
  /** @type {((kind: string) => void) | undefined} Presses one of its buttons. */
  choose;

  /**
   * @param {string} id
   * @param {string} title
   * @param {(result: Result) => Child | Child[]} draw
   * @param {Child[]} [tools] They stay at the top, whatever the result.
   */
  constructor(id, title, draw, tools = []) {
    this.title = title;
    this.#draw = draw;
    this.body = html("div", { class: "body" });
    this.element = html("div", { id, class: "view" },
      tools.length > 0 && html("div", { class: "tools" }, tools), this.#message, this.body);
  }

  /**
   * @param {string} topic
   * @param {() => object} pose
   */
  follow(topic, pose) {
    this.follower = new Follower(topic, pose, (answer) => this.show(answer));
    return this;
  }

  /**
   * Without a result, the last picture stays, dimmed: most texts are wrong while they are typed.
   * @param {Answer<Result>} answer
   */
  show({ result, problems }) {
    const error = problems.find(({ severity }) => severity === "error");
    const where = error?.editor ? `In the ${error.editor}: ` : "";
    this.#message.textContent = result || !error ? "" : where + error.message;
    this.body.inert = !result;
    if (result) this.body.replaceChildren(...[this.#draw(result)].flat().flatMap((each) => each || []));
  }
}

/** @param {string[]} names */
export function symbolsOf(names) {
  return names.flatMap((name) => [html("code", { class: "symbol" }, name), " "]);
}
