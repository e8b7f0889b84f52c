/** @import { Answer, WatchedFiles } from "./types.js" */

const token = new URLSearchParams(location.search).get("token") ?? "";
const headers = { Authorization: `Bearer ${token}` };
const pageId = Math.random().toString(36).slice(2);
const goneMessage = "The server has gone. Your work is kept in this browser, and you can download it.";

/**
 * @param {string} message
 * @returns {Answer<never>}
 */
const failure = (message) => ({ result: null, problems: [{ editor: "", severity: "error", message }] });

/**
 * @template Result
 * @param {string} topic
 * @param {object} question
 * @param {string} [lane] The server gives up the question that came before in this lane.
 * @returns {Promise<Answer<Result>>}
 */
export async function ask(topic, question, lane = "") {
  try {
    const response = await fetch(`api/${topic}`, {
      method: "POST",
      headers: { ...headers, "Content-Type": "application/json", Lane: lane },
      body: JSON.stringify(question),
    });
    return response.status === 204 ? { result: null, problems: [] } : await response.json();
  } catch {
    return failure("the server does not answer");
  }
}

/**
 * Keeps one topic's answer up to date. An answer is shown only if its question is still the one
 * that the editors pose, so a late one cannot replace a newer one.
 * @template Result
 */
export class Follower {
  #asked = "";
  #serial = 0;
  #topic;
  #pose;
  #show;

  /** Whether an answer is on its way. */
  isWaiting = false;

  /**
   * @param {string} topic
   * @param {() => object} pose
   * @param {(answer: Answer<Result>) => void} show
   */
  constructor(topic, pose, show) {
    this.#topic = topic;
    this.#pose = pose;
    this.#show = show;
  }

  /** Has the next `refresh` ask even the same question again. */
  forget() {
    this.#asked = "";
  }

  /** @returns {Promise<void>} */
  async refresh() {
    const question = this.#pose();
    const asked = JSON.stringify(question);
    if (asked === this.#asked) return;
    this.#asked = asked;
    const serial = ++this.#serial;
    this.isWaiting = true;
    /** @type {Answer<Result>} */
    const answer = await ask(this.#topic, question, `${pageId} ${this.#topic}`);
    if (serial !== this.#serial) return;
    this.isWaiting = false;
    // The server gives up the newest question too if an older one arrives after it.
    const wasGivenUp = !answer.result && answer.problems.length === 0;
    if (!wasGivenUp && JSON.stringify(this.#pose()) === asked) return this.#show(answer);
    this.forget();
    return this.refresh();
  }
}

/**
 * The files of the command line. Only `version` is set if it is the one given.
 * @param {number} version
 * @returns {Promise<WatchedFiles | string>} A string says why there is no answer.
 */
export async function watchedFiles(version) {
  try {
    const response = await fetch(`api/files?version=${version}`, { headers });
    if (response.ok) return await response.json();
    return "This address lacks the server's token. Open the one that 'twinparse serve' printed.";
  } catch {
    return goneMessage;
  }
}
