// The playground's page. The editors hold the work. At each edit, every topic that is on show is
// asked again, and its answer goes to its views.

/** @import { Origin } from "./examples.js" */
/** @import { Bench } from "./views/view.js" */
/** @import { Answer, Check, Texts, Trees, WatchedFiles } from "./types.js" */
import { setUpAppearance } from "./appearance.js";
import { byId, download, html } from "./dom.js";
import { Editor } from "./editor.js";
import { examples, exampleText, fetchExamples } from "./examples.js";
import { notify } from "./notices.js";
import { setUpRewrites } from "./rewrites.js";
import { ask, Follower, watchedFiles } from "./server.js";
import { recall, remember } from "./storage.js";
import { Tabs } from "./tabs.js";
import { verdictsOf } from "./verdicts.js";
import { automatonView } from "./views/automaton.js";
import { codeView } from "./views/code.js";
import { conflictsView } from "./views/conflicts.js";
import { diagramsView } from "./views/diagrams.js";
import { setsView } from "./views/sets.js";
import { tablesView } from "./views/tables.js";
import { treeView } from "./views/tree.js";
import { twinView } from "./views/twin.js";
import { editorNames, Work } from "./work.js";

/** In milliseconds: long enough to join a burst of keys, too short to notice. */
const typingPause = 25;
const watchInterval = 500;

/** @type {Work} */
let work;
/** @type {WatchedFiles} */
let files = { version: -1 };
let pause = 0;

const editors = {
  grammar: new Editor(byId("grammar"), { label: "Grammar" }, onEdit),
  scanner: new Editor(byId("scanner"), {
    label: "Scanner",
    mode: "flex",
    hint: "A Flex file, if you have one. Without it, each terminal is read as its own text.",
  }, onEdit),
  input: new Editor(byId("input"), { label: "Input", hint: "A text to parse." }, onEdit),
};

/** @type {Bench} */
const bench = {
  editors,
  work: () => work,
  documents: () => ({
    grammar: { name: work.nameOf("grammar"), text: editors.grammar.text },
    scanner: { name: work.nameOf("scanner"), text: editors.scanner.text },
    input: editors.input.text,
  }),
  refresh,
  show(id, kind) {
    if (kind) views.find(({ element }) => element.id === id)?.choose?.(kind);
    viewTabs.select(id);
  },
  loadSentence: (terminals) => loadInput("spelling", { terminals }),
};

const tree = treeView(bench);
const conflicts = conflictsView(bench);
const sets = setsView();
const views = [tree, twinView(bench), conflicts, sets, tablesView(bench), automatonView(bench),
  diagramsView(bench), codeView(bench)];
const viewTabs = new Tabs(byId("view-tabs"), views, () => {
  remember("view", viewTabs.selected);
  refresh();
});
const sourceTabs = new Tabs(byId("source-tabs"), [
  { title: "Grammar", element: byId("grammar") },
  { title: "Scanner", element: byId("scanner") },
], refresh);
const shownSource = () => (sourceTabs.selected === "grammar" ? "grammar" : "scanner");
const updateRewrites = setUpRewrites(bench);

// These two are asked whatever view is open: one gives the verdicts, the other the editors' marks.
const constantFollowers = [
  new Follower("check", () => ({ grammar: bench.documents().grammar }), showCheck),
  new Follower("trees", () => ({ ...bench.documents(), compact: tree.isCompact() }), showTrees),
];
const allFollowers = [...constantFollowers, ...views.flatMap(({ follower }) => follower ?? [])];

/** @param {Answer<Check>} answer */
function showCheck(answer) {
  byId("verdicts").inert = !answer.result;
  if (answer.result) byId("verdicts").replaceChildren(...verdictsOf(answer.result, bench));
  conflicts.show(answer);
  sets.show(answer);
}

/** @param {Answer<Trees>} answer */
function showTrees(answer) {
  for (const name of editorNames) {
    const own = answer.problems.filter(({ editor }) => editor === name);
    editors[name].showProblems(own);
    const hasError = own.some(({ severity }) => severity === "error");
    document.getElementById(`${name}-tab`)?.classList.toggle("has-error", hasError);
  }
  tree.show(answer);
}

function onEdit() {
  work.save();
  byId("results").ariaBusy = "true";
  clearTimeout(pause);
  pause = window.setTimeout(refresh, typingPause);
}

function refresh() {
  clearTimeout(pause);
  pause = 0;
  editors.grammar.setMode(/\.y(y|pp|xx)?$/i.test(work.nameOf("grammar")) ? "bison" : "ebnf");
  byId("source-name").textContent = work.nameOf(shownSource());
  updateRewrites();
  const own = views.find(({ element }) => !element.hidden)?.follower;
  const showBusy = () => {
    byId("results").ariaBusy = String(pause !== 0 || allFollowers.some((each) => each.isWaiting));
  };
  for (const follower of [...constantFollowers, own]) follower?.refresh().finally(showBusy);
  showBusy();
}

/**
 * Replaces the input by a text that the server makes, unless something is typed meanwhile.
 * @param {string} topic
 * @param {object} question
 */
async function loadInput(topic, question) {
  const documents = bench.documents();
  /** @type {Answer<{text: string}>} */
  const { result, problems } = await ask(topic, { ...documents, ...question });
  if (JSON.stringify(documents) !== JSON.stringify(bench.documents())) return;
  if (result) work.change("Load an input", { input: result.text });
  else editors.input.showProblems(problems.map((problem) => ({ ...problem, span: undefined })));
}

const loadSample = () => loadInput("sample", { seed: Math.floor(Math.random() * 2 ** 32) });

/** @returns {Origin[]} */
function origins() {
  if (!files.grammar) return examples;
  const { path, name } = files.grammar;
  const lesson = "Read again when it changes on disk. Your edits stay in this browser.";
  const id = `file ${path} ${files.scanner?.path ?? ""}`;
  return [{ id, title: name, lesson, grammar: name, scanner: files.scanner?.name, input: "" },
    ...examples];
}

/**
 * @param {Origin} origin
 * @returns {Texts}
 */
function originalOf(origin) {
  const [grammar, scanner] = (examples.includes(origin)
    ? [exampleText(origin.grammar), exampleText(origin.scanner)]
    : [files.grammar?.text ?? "", files.scanner?.text ?? ""])
    .map((text) => text.replace(/\r\n?/g, "\n"));
  return { grammar, scanner, input: origin.input };
}

/** @param {string} id */
function open(id) {
  const origin = origins().find((each) => each.id === id) ?? origins()[0];
  work?.close();
  work = new Work(origin, originalOf(origin), editors);
  work.followOriginal(originalOf(origin));
  remember(`open beside ${origins()[0].id}`, origin.id);
  /** @type {HTMLSelectElement} */ (byId("examples")).value = origin.id;
  byId("lesson").textContent = origin.lesson;
  sourceTabs.select("grammar");
}

/** Asks for the files of the command line, which also shows whether the server is still there. */
async function lookAtFiles() {
  const answer = await watchedFiles(files.version);
  notify("server", typeof answer === "string" ? answer : undefined);
  if (typeof answer === "string" || answer.version === files.version) return false;
  files = answer;
  const trouble = files.grammar?.trouble ?? files.scanner?.trouble;
  notify("files", trouble && `${trouble}. The text that was read last is kept.`);
  return true;
}

async function keepWatching() {
  if (await lookAtFiles()) work.followOriginal(originalOf(work.origin));
  setTimeout(keepWatching, watchInterval);
}

setUpAppearance();
byId("views").append(...views.map(({ element }) => element));
await Promise.all([fetchExamples(), lookAtFiles()]);

const menu = /** @type {HTMLSelectElement} */ (byId("examples"));
menu.append(...origins().map(({ id, title }) => html("option", { value: id }, title)));
menu.addEventListener("change", () => open(menu.value));
byId("sample").addEventListener("click", loadSample);
byId("download-input").addEventListener("click", () => download(work.nameOf("input"), editors.input.text));
byId("download-source").addEventListener("click", () => {
  download(work.nameOf(shownSource()), editors[shownSource()].text);
});
open(recall(`open beside ${origins()[0].id}`, ""));
viewTabs.select(recall("view", ""));
if (files.grammar && editors.input.text === "" && !bench.work().next("undo")) loadSample();
setTimeout(keepWatching, watchInterval);
