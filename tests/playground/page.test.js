// Drives the page in Chromium. One browser serves all tests, and each has fresh storage. No test
// waits for a time: each waits for what it expects to see.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { chromium } from "playwright-core";
import { chromiumPath, eventually, patience, serve, write } from "./harness.js";

/** @typedef {import("playwright-core").Page} Page */

const executablePath = chromiumPath();
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"], timeout: patience });
const shared = await serve();
after(() => Promise.all([browser.close(), shared.stop()]));

/** The page as a user meets it. */
class Visit {
  /** @param {Page} page */
  constructor(page) {
    this.page = page;
  }

  /** Waits until every answer has come. */
  async settle() {
    await this.page.locator('#results[aria-busy="false"]').waitFor();
  }

  /** @param {string} label */
  async example(label) {
    await this.page.getByLabel("Example", { exact: true }).selectOption({ label });
    await this.settle();
  }

  /** @param {string} name */
  async tab(name) {
    await this.page.getByRole("tab", { name }).click();
    await this.settle();
  }

  /** @param {string} name */
  async press(name) {
    await this.page.getByRole("button", { name, exact: true }).first().click();
  }

  /** @type {(editor: string, text: string) => Promise<void>} */
  async type(editor, text) {
    await this.page.locator(`#${editor} .CodeMirror`).click();
    await this.page.keyboard.press("Control+A");
    await this.page.keyboard.insertText(text);
    await eventually(async () => assert.equal(await this.textIn(editor), text));
  }

  /** @type {(editor: string) => Promise<string>} */
  textIn(editor) {
    return this.page.locator(`#${editor} .CodeMirror`)
      .evaluate((/** @type {any} */ element) => element.CodeMirror.getValue());
  }

  /**
   * Waits until the texts of some elements, joined by blanks, are as expected.
   * @param {string} selector
   * @param {string | RegExp} expected
   */
  sees(selector, expected) {
    return eventually(async () => {
      const text = (await this.page.locator(selector).allTextContents()).join(" ");
      if (typeof expected === "string") assert.equal(text, expected);
      else assert.match(text, expected);
    });
  }
}

/**
 * A test that also fails on a script's error, a breach of the policy, or a request to another place.
 * @param {string} name
 * @param {(visit: Visit, server: typeof shared) => Promise<void>} body
 * @param {() => Promise<typeof shared>} [start] For a server of the test's own.
 */
function pageTest(name, body, start) {
  test(name, async (t) => {
    const server = start ? await start() : shared;
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    t.after(() => Promise.all([page.close(), start && server.stop()]));
    page.setDefaultTimeout(patience);
    /** @type {string[]} */
    const faults = [];
    page.on("pageerror", (error) => faults.push(String(error.stack)));
    page.on("console", (line) => /Content.Security/.test(line.text()) && faults.push(line.text()));
    page.on("request", (each) => each.url().includes(`127.0.0.1:${server.port}/`) || faults.push(each.url()));
    await page.goto(server.address);
    const visit = new Visit(page);
    await visit.settle();
    await body(visit, server);
    assert.deepEqual(faults, []);
  });
}

// A tree's nodes are drawn level by level.
const treeLabels = "#tree .body:not([inert]) text";

pageTest("the first screen shows a tree, which follows edits and marks its text", async (visit) => {
  const { page } = visit;
  await visit.sees(treeLabels, "exp exp - exp exp + exp 4 1 exp * exp 2 3");
  await visit.sees("#verdicts .yes", /precedence settles all.*unambiguous/);
  await page.getByRole("treeitem").nth(6).hover();
  await visit.sees("#input .pointed", "2 * 3");
  await visit.press("Compact");
  await visit.sees(treeLabels, "exp exp - 4 1 + exp 2 * 3");
  await visit.type("grammar", (await visit.textIn("grammar")).replace("%left '+'", "%right '+'"));
  await visit.sees(treeLabels, "exp 1 + exp exp - 4 2 * 3");
});

pageTest("errors are marked in each editor", async (visit) => {
  await visit.type("input", "1 + * 2");
  await visit.sees("#input .marked-error", "*");
  await visit.sees("#input .problems .error", /^1:5 .*expected/);
  await visit.tab("Scanner");
  await visit.type("scanner", "%%\n{nothing}  return NUMBER;\n");
  await visit.sees("#scanner .problems .error", /^2:\d+ .*nothing/);
  await visit.tab("Grammar");
  await visit.type("grammar", "%%\n/* é😀 */\ts: 'a' missing;\n");
  await visit.sees("#grammar .marked-error", "missing");
  await visit.sees("#tree .message", /^In the grammar: .*missing/);
});

pageTest("a late answer does not replace a newer one", async (visit) => {
  const { page } = visit;
  // Holds back the first answer, once it has come, until the test lets it go.
  await page.evaluate(() => {
    const real = window.fetch;
    window.fetch = async (address, options) => {
      const response = await real(address, options);
      if (!String(options?.body).includes('"input":"111"')) return response;
      const answer = await response.json();
      await new Promise((release) => Object.assign(window, { release }));
      return Object.assign(response, { json: async () => answer });
    };
  });
  await visit.type("input", "111");
  await eventually(async () => assert.ok(await page.evaluate(() => "release" in window)));
  await visit.type("input", "222");
  await visit.sees(treeLabels, "exp 222");
  await page.evaluate(() => new Promise((done) => {
    /** @type {any} */ (window).release();
    setTimeout(done);
  }));
  assert.deepEqual(await page.locator(treeLabels).allTextContents(), ["exp", "222"]);
});

pageTest("a large tree folds, and the keyboard walks it", async (visit) => {
  const { page } = visit;
  await visit.type("input", `${"(".repeat(3000)}1${")".repeat(3000)}`);
  await visit.sees("#tree .folded text", /^exp \+\d{4}$/);
  const before = await page.getByRole("treeitem").count();
  assert.ok(before <= 50);
  await page.locator("#tree .folded").click();
  assert.ok(await page.getByRole("treeitem").count() > before);
  await page.getByRole("treeitem").first().focus();
  for (const key of ["ArrowDown", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await visit.sees(treeLabels, "exp ( exp +8998 )");
  const width = async () => (await page.locator("#editors").boundingBox())?.width ?? 0;
  const narrow = await width();
  await page.getByRole("separator").press("ArrowRight");
  assert.ok(await width() > narrow);
  await page.getByRole("tab", { name: "Tree" }).press("ArrowRight");
  await visit.sees("#view-tabs [aria-selected=true]", "Twin view");
  await visit.sees(".tape .end", "only 300 tokens are shown");
});

pageTest("the twin view steps, plays and rewinds both parsers", async (visit) => {
  const { page } = visit;
  await visit.type("input", "1 - 2 - 3");
  await visit.tab("Twin view");
  await visit.sees(".log li:last-child code", "accept accept");
  await visit.press("Rewind");
  await visit.sees(".parser .node:not(.unknown) text", "");
  await visit.press("Step forward");
  await visit.sees("#descent .stack li", /exp/);
  await visit.sees("#lalr .stack li", "");
  const why = page.locator("#lalr .current .why");
  while (await why.count() === 0) await page.getByLabel("Step", { exact: true }).press("ArrowRight");
  await visit.sees("#lalr .current", 'reduce exp ::= exp - expbecause of %left "-"');
  for (const parser of ["lalr", "descent"]) {
    await visit.sees(`#${parser} .node:not(.expected) text`, "exp exp - exp 1 2");
  }
  await visit.sees(".tape .read", "1 - 2");
  await visit.press("Step back");
  await visit.sees("#lalr .stack li", /^exp\d+ -\d+ exp\d+$/);
  await visit.press("Play");
  await visit.sees(".tape .read", /^1 - 2 -/);
  await visit.press("To the end");
  await visit.type("input", "1 - - 3");
  await visit.sees(".log li:last-child code", "error error");
  await visit.sees(".tape.refused .read", "1 -");
});

pageTest("a conflict loads its example, whose trees stand side by side", async (visit) => {
  await visit.example("The dangling else");
  await visit.type("input", "go");
  await visit.sees("#verdicts .bad", "!1 conflict !ambiguous");
  await visit.tab("Conflicts");
  await visit.page.locator("article h4").first().click();
  await visit.sees("#tree:not([hidden]) figcaption", "Tree 1: Bison's choice Tree 2");
  assert.match(await visit.textIn("input"), /^if \w+ then if \w+ then \w+ else \w+$/);
  const [first, second] = await Promise.all(
    [0, 1].map((index) => visit.page.locator("#tree figure").nth(index).boundingBox()));
  assert.equal(first?.y, second?.y);
});

pageTest("the views of a grammar follow a rewrite and its undo", async (visit) => {
  await visit.example("Left recursion");
  const original = await visit.textIn("grammar");
  await visit.tab("FIRST, FOLLOW");
  await visit.sees("#sets tbody tr:first-child td:nth-child(3) code", "( id");
  await visit.tab("Tables");
  await visit.sees("#tables tbody tr:first-child td", /s\d.*s\d/);
  await visit.tab("Automaton");
  await visit.sees("#automaton .node text", /state 0 .*E ::= • E/);
  await visit.page.locator("#automaton .node", { hasText: "state 2" }).click();
  await visit.sees("#automaton .node text:first-of-type", /^state 2( \d+)*$/);
  await visit.tab("Railroads");
  await visit.sees("#diagrams figure:last-child text", "( E ) id");
  await visit.tab("Descent code");
  await eventually(async () => assert.match(await visit.textIn("code"), /while \(/));
  await visit.press("not LL(1)");
  await visit.sees("#tables td.clash", /::= E "\+" T::= E "-" T::= T/);
  await visit.press("Remove left recursion");
  await visit.sees("#verdicts .yes", /LL\(1\)/);
  await visit.sees("#tables .legend", "0 conflicts");
  await visit.press("Undo");
  assert.equal(await visit.textIn("grammar"), original);
  await visit.sees("#verdicts .no", /✗LL\(1\)/);
});

pageTest("every example parses its input, and calc does in EBNF too", async (visit) => {
  const titles = await visit.page.locator("#examples option").allTextContents();
  assert.ok(titles.includes("calc") && titles.includes("Lua"));
  for (const title of titles) {
    await visit.example(title);
    assert.deepEqual(await visit.page.locator(".problems li").allTextContents(), [], title);
    await visit.sees(treeLabels, /\S/);
  }
  await visit.example("calc");
  await visit.press("Bison ⇄ EBNF");
  await visit.sees("#rewrite-note", /^the result cannot hold precedence/);
  await visit.settle();
  await visit.sees(treeLabels, /3\.14/);
  assert.match(await visit.textIn("scanner"), /token::LET/);
});

pageTest("a scanner that no longer fits a rewritten grammar is set aside until undo", async (visit) => {
  const scanner = '%%\n"plus" return ADD;\n';
  await visit.type("grammar", '%token ADD "+"\n%%\nsum: "+" ;\n');
  await visit.tab("Scanner");
  await visit.type("scanner", scanner);
  await visit.type("input", "plus");
  await visit.sees(treeLabels, "sum plus");
  await visit.tab("Grammar");
  await visit.press("Bison ⇄ EBNF");
  await visit.sees("#rewrite-note", /the scanner no longer fits/);
  assert.equal(await visit.textIn("scanner"), "");
  await visit.press("Undo");
  assert.equal(await visit.textIn("scanner"), scanner);
});

pageTest("markup in a terminal's name stays text in every view", async (visit) => {
  const markup = "</text><img src=x onerror=a()>&lt;";
  await visit.example("A grammar of your own");
  await visit.type("grammar", `s ::= s "${markup}" s | "x"`);
  await visit.type("input", `x ${markup} x`);
  const views = ["Tree", "Twin view", "Conflicts", "FIRST", "Tables", "Automaton", "Railroads", "Descent"];
  for (const name of views) {
    await visit.tab(name);
    await visit.sees(".view:not([hidden]) .body:not([inert])", /<\/text><img src=x/);
  }
  assert.equal(await visit.page.locator("main img").count(), 0);
});

pageTest("work survives a reload and the end of the server", async (visit, server) => {
  const { page } = visit;
  await visit.example("The ambiguous sum");
  await visit.type("grammar", "S -> kept");
  await visit.example("Precedence");
  await visit.press("Dark");
  await page.reload();
  await visit.settle();
  assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), "rgb(17, 20, 24)");
  await server.stop();
  await visit.sees("#notices", /The server has gone/);
  await visit.example("The ambiguous sum");
  await visit.sees("#tree .message", "the server does not answer");
  const [download] = await Promise.all([page.waitForEvent("download"), visit.press("Download")]);
  assert.equal(download.suggestedFilename(), "ambiguous-sum.ebnf");
  assert.equal(readFileSync(await download.path(), "utf8"), "S -> kept");
}, serve);

const onDisk = (first = "a", last = "c") => `S -> ${first} T\nT -> b U\nU -> ${last}\n`;
const path = write("mine.ebnf", onDisk().replaceAll("\n", "\r\n"));

pageTest("a file is read again without the loss of an edit, and is never written", async (visit) => {
  /** @param {string} text */
  const holds = (text) => eventually(async () => assert.equal(await visit.textIn("grammar"), text));
  await visit.sees(treeLabels, "S a T b U c");
  write("mine.ebnf", onDisk("a", "d"));
  await holds(onDisk("a", "d"));
  await visit.type("grammar", onDisk("edited", "d"));
  write("mine.ebnf", onDisk("a", "e"));
  await holds(onDisk("edited", "e"));
  write("mine.ebnf", onDisk("clash", "e"));
  await visit.sees("#notices", /mine\.ebnf has changed on disk/);
  await holds(onDisk("edited", "e"));
  await visit.press("Load the file");
  await holds(onDisk("clash", "e"));
  await visit.press("Undo");
  await holds(onDisk("edited", "e"));
  assert.equal(readFileSync(path, "utf8"), onDisk("clash", "e"));
}, () => serve([path]));
