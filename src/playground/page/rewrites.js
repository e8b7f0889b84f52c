/** @import { Bench } from "./views/view.js" */
/** @import { Answer, Rewritten, Trees } from "./types.js" */
import { button, byId, counted } from "./dom.js";
import { ask } from "./server.js";
import { nameFor } from "./texts.js";

const rewrites = [
  ["layer", "Layer", "Turn precedence into one rule for each level"],
  ["remove-left-recursion", "Remove left recursion", "Direct, indirect and hidden"],
  ["loops", "Use loops", "Turn left recursion into EBNF's { }"],
  ["left-factor", "Left-factor", "Write common prefixes once"],
  ["settle-conflicts", "Settle conflicts", "Write Bison's choice in each conflict into the rules"],
  ["convert", "Bison ⇄ EBNF", "Write the same rules in the other notation"],
];

/**
 * EBNF has no declared names, so a scanner's `return PLUS` may mean nothing after a rewrite.
 * @param {ReturnType<Bench["documents"]>} documents
 * @param {string} text The rewritten grammar.
 */
async function losesScanner(documents, text) {
  const grammar = { name: nameFor(documents.grammar.name, text), text };
  if (!documents.scanner.text || grammar.name === documents.grammar.name) return false;
  /** @type {Answer<Trees>[]} */
  const answers = await Promise.all([ask("trees", documents), ask("trees", { ...documents, grammar })]);
  const [before, after] = answers.map(({ result }) => Boolean(result?.trees.length));
  return before && !after;
}

/**
 * Sets up the buttons that rewrite and undo, and returns a function that brings them up to date.
 * @param {Bench} bench
 */
export function setUpRewrites(bench) {
  const note = byId("rewrite-note");
  let noteIsAbout = "";
  /** @type {(text: string, isError?: boolean) => void} */
  const say = (text, isError = false) => {
    noteIsAbout = bench.editors.grammar.text;
    note.textContent = text;
    note.classList.toggle("error", isError);
  };

  /** @type {(kind: string, label: string) => Promise<void>} */
  const rewrite = async (kind, label) => {
    const documents = bench.documents();
    const { grammar } = documents;
    say(`${label}…`);
    /** @type {Answer<Rewritten>} */
    const { result, problems } = await ask("rewrite", { grammar, kind });
    const dropsScanner = result && await losesScanner(documents, result.text);
    if (bench.editors.grammar.text !== grammar.text) return;
    if (!result) return say(problems.find((each) => each.severity === "error")?.message ?? "", true);
    bench.work().change(label, { grammar: result.text, scanner: dropsScanner ? "" : undefined });
    if (dropsScanner) result.notes.unshift("the scanner no longer fits, and is set aside until Undo");
    const checked = `checked: the same sentences up to ${counted(result.checked_length, "token")}`;
    say([...result.notes, checked].join("\n"));
  };

  const history = /** @type {const} */ ([["undo", "Undo"], ["redo", "Redo"]])
    .map(([way, caption]) => ({ way, element: button(caption, () => bench.work().go(way)) }));
  byId("rewrites").append(
    ...rewrites.map(([kind, label, title]) => button(label, () => rewrite(kind, label), { title })));
  byId("history").append(...history.map(({ element }) => element),
    button("Reset", () => bench.work().reset(), { title: "Go back to the original texts" }));

  return () => {
    if (bench.editors.grammar.text !== noteIsAbout) note.textContent = "";
    for (const { way, element } of history) {
      element.title = bench.work().next(way) ?? "";
      element.disabled = !element.title;
    }
  };
}
