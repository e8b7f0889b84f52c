// node tests/playground/latency.js  prints how long the page takes from a key to its new results.

import { chromium } from "playwright-core";
import { chromiumPath, serve } from "./harness.js";

const keys = 21;
const cases = [
  ["Precedence", "Tree", "input"],
  ["Precedence", "Tree", "grammar"],
  ["Precedence", "Twin view", "grammar"],
  ["The dangling else", "Conflicts", "grammar"],
  ["Left recursion", "Automaton", "grammar"],
  ["calc", "Tree", "grammar"],
  ["calc", "Twin view", "grammar"],
  ["Lua", "Tree", "input"],
  ["Lua", "Twin view", "input"],
];

/**
 * Runs in the page: adds a blank, and waits until the results have been painted.
 * @param {any} editor
 * @returns {Promise<number>}
 */
const timeOneKey = (editor) => new Promise((done) => {
  const results = /** @type {HTMLElement} */ (document.getElementById("results"));
  const start = performance.now();
  editor.CodeMirror.replaceRange(" ", { line: Infinity, ch: 0 });
  const observer = new MutationObserver(() => {
    if (results.ariaBusy === "true") return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
  });
  observer.observe(results, { attributes: true });
});

const server = await serve();
const browser = await chromium.launch({ executablePath: chromiumPath(), args: ["--disable-gpu"] });
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
await page.goto(server.address);
console.log("| Example | View | Typing in | Median | Slowest |\n|---|---|---|---|---|");
for (const [example, view, editor] of cases) {
  await page.getByLabel("Example", { exact: true }).selectOption({ label: example });
  await page.getByRole("tab", { name: view }).click();
  await page.locator('#results[aria-busy="false"]').waitFor();
  const times = [];
  while (times.length < keys) times.push(await page.locator(`#${editor} .CodeMirror`).evaluate(timeOneKey));
  times.sort((a, b) => a - b);
  const [median, slowest] = [times[keys >> 1], times[keys - 1]].map(Math.round);
  console.log(`| ${example} | ${view} | ${editor} | ${median} ms | ${slowest} ms |`);
}
await Promise.all([browser.close(), server.stop()]);
