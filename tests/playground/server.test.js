// The server's guards and limits. Each test speaks only to a server that it has started.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { eventually, folder, program, serve, write } from "./harness.js";

/** @typedef {Awaited<ReturnType<typeof serve>>} Server */
/** @typedef {import("node:http").IncomingMessage} Reply */

const sum = { grammar: { name: "sum.ebnf", text: "E -> E + E | id" }, input: "a + b" };
const bisonSum = { grammar: { name: "sum.y", text: "%%\ne: 'x' | e '+' 'x';" }, input: "x + x" };

/**
 * @param {import("node:test").TestContext} context
 * @param {Parameters<typeof serve>} settings
 */
async function serveFor(context, ...settings) {
  const server = await serve(...settings);
  context.after(() => server.stop());
  return server;
}

/**
 * @param {Server} server
 * @param {string} path
 * @param {Record<string, string>} [headers] They join, or replace, the token.
 * @param {string} [body]
 */
async function send(server, path, headers = {}, body) {
  /** @type {Reply} */
  const reply = await new Promise((resolve, reject) => {
    const method = body === undefined ? "GET" : "POST";
    const all = { Authorization: `Bearer ${server.token}`, ...headers };
    request({ host: "127.0.0.1", port: server.port, path, method, headers: all }, resolve)
      .on("error", reject).end(body);
  });
  return { status: reply.statusCode, headers: reply.headers, body: await text(reply) };
}

/** @type {(server: Server, topic: string, question: object) => Promise<any>} */
const ask = async (server, topic, question) =>
  JSON.parse((await send(server, `/api/${topic}`, {}, JSON.stringify(question))).body);

/**
 * A stand-in for Bison that never ends, and notes its process number.
 * @param {string} name
 */
function endlessBison(name) {
  const note = join(folder, `${name}.pid`);
  const script = `#!/bin/sh\necho $$ > '${note}.new'\nmv '${note}.new' '${note}'\nexec sleep 600\n`;
  const started = () => eventually(() => Number(readFileSync(note, "utf8")));
  return { variables: { BISON: write(name, script) }, started };
}

/** @param {number} id */
const assertEnded = (id) => eventually(() => {
  const stat = `/proc/${id}/stat`;
  assert.ok(!existsSync(stat) || /\) Z /.test(readFileSync(stat, "utf8")), `process ${id} is left`);
});

test("listens on 127.0.0.1 only, with a token of its own", async (t) => {
  const [first, second] = [await serveFor(t), await serveFor(t)];
  assert.match(first.address, /^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{32}$/);
  assert.notEqual(first.token, second.token);
  const port = first.port.toString(16).toUpperCase().padStart(4, "0");
  const listening = readFileSync("/proc/net/tcp", "utf8").match(RegExp(`\\w+:${port}(?= 0+:0000 0A)`, "g"));
  assert.deepEqual(listening, [`0100007F:${port}`]);
});

test("refuses a foreign Host or Origin, and a call without the token", async (t) => {
  const server = await serveFor(t);
  const own = `127.0.0.1:${server.port}`;
  /** @type {(headers: Record<string, string>) => Promise<unknown[]>} */
  const statuses = async (headers) => [
    (await send(server, "/", headers)).status,
    (await send(server, "/api/files", headers)).status,
    (await send(server, "/api/check", headers, JSON.stringify(sum))).status,
  ];
  assert.deepEqual(await statuses({ Origin: `http://${own}` }), [200, 200, 200]);
  assert.deepEqual(await statuses({ Host: `localhost:${server.port}` }), [200, 200, 200]);
  const named = ["foreign.invalid", "127.0.0.1.invalid"].map((name) => `${name}:${server.port}`);
  for (const Host of [...named, "127.0.0.1", `${own}0`]) {
    assert.deepEqual(await statuses({ Host }), [403, 403, 403], Host);
  }
  for (const Origin of ["http://foreign.invalid", "null", `https://${own}`, `http://${own}.invalid`]) {
    assert.deepEqual(await statuses({ Origin }), [403, 403, 403], Origin);
  }
  for (const Authorization of ["", "Bearer ", `Bearer ${"0".repeat(32)}`, `Bearer ${server.token}0`]) {
    assert.deepEqual(await statuses({ Authorization }), [200, 403, 403], Authorization);
  }
});

test("gives every response a strict Content-Security-Policy", async (t) => {
  const server = await serveFor(t);
  for (const path of ["/", "/icon.svg", "/api/files", "/missing"]) {
    const policy = String((await send(server, path)).headers["content-security-policy"]);
    assert.match(policy, /^default-src 'none'; script-src 'self';/);
    assert.doesNotMatch(policy, /unsafe|\*|data:|http/);
  }
});

test("reads and writes no path that a request names", async (t) => {
  const server = await serveFor(t);
  const secret = write("secret.txt", "the private line\n".repeat(9));
  for (const path of [secret, `/${"../".repeat(12)}${secret}`, `/${"%2e%2e/".repeat(12)}${secret}`]) {
    assert.equal((await send(server, path)).status, 404);
  }
  const named = await ask(server, "check", { grammar: { name: secret, text: "" } });
  const quoting = `#line 1 "${secret}"\n%%\n: ;`;
  const quoted = await ask(server, "check", { grammar: { name: "a.y", text: quoting } });
  assert.doesNotMatch(JSON.stringify([named, quoted]), /private/);
  assert.deepEqual(quoted.problems[0].span, [secret.length + 14, secret.length + 15]);

  const output = join(folder, "output");
  const writing = `%output "${output}"\n%header "${secret}"\n%verbose\n${bisonSum.grammar.text}`;
  assert.ok((await ask(server, "check", { grammar: { name: "a.y", text: writing } })).result);
  assert.ok(!existsSync(output));
  assert.match(readFileSync(secret, "utf8"), /^the private line/);
});

test("answers after requests that are too large or malformed", async (t) => {
  const server = await serveFor(t);
  const large = await send(server, "/api/check", {}, " ".repeat(5 << 20));
  assert.equal(large.status, 413);
  assert.match(large.body, /limit of 4 MiB/);
  assert.equal((await send(server, "/api/check", { "Transfer-Encoding": "chunked" }, "{}")).status, 411);
  assert.equal((await send(server, "/api/check", { "Content-Encoding": "gzip" }, "{}")).status, 411);
  assert.equal((await send(server, "/", { Range: "bytes=0-1,99999999-" })).status, 200);
  assert.equal((await send(server, "/", {}, "x")).status, 405);
  assert.equal((await send(server, "/api/a;b", {}, "{}")).status, 404);
  assert.match((await send(server, "/api/check", {}, "[".repeat(1 << 20))).body, /malformed/);
  assert.equal((await ask(server, "trees", sum)).result.count, "1");
});

test("ends an answer that takes too long, with all that it has started", async (t) => {
  const bison = endlessBison("slow");
  const server = await serveFor(t, ["--timeout", "2"], bison.variables);
  const id = await eventually(async () => {
    assert.match((await ask(server, "trees", bisonSum)).problems[0].message, /limit of 2 s/);
    return Number(readFileSync(join(folder, "slow.pid"), "utf8"));
  });
  await assertEnded(id);
  await eventually(async () => assert.equal((await ask(server, "trees", sum)).result.count, "1"));
});

test("limits the memory of a worker and its children", async (t) => {
  const server = await serveFor(t, [], { BISON: write("limits", "#!/bin/sh\nulimit -v\n") });
  assert.equal((await ask(server, "trees", bisonSum)).problems[0].message, String(2 << 20));
});

test("gives a message for a grammar that explodes, and goes on", async (t) => {
  const server = await serveFor(t);
  const doubling = Array.from({ length: 60 }, (_, i) => `A${i} -> A${i + 1} A${i + 1}\n`).join("");
  const grammar = { name: "big.ebnf", text: `${doubling}A60 -> ε` };
  assert.match((await ask(server, "trees", { grammar })).problems[0].message, /limit/);
  assert.equal((await ask(server, "trees", sum)).result.count, "1");
});

test("gives up a question when a newer one comes in its lane", async (t) => {
  const bison = endlessBison("stale");
  const server = await serveFor(t, [], bison.variables);
  const older = send(server, "/api/trees", { Lane: "a" }, JSON.stringify(bisonSum));
  const id = await bison.started();
  assert.equal((await send(server, "/api/trees", { Lane: "a" }, JSON.stringify(sum))).status, 200);
  assert.equal((await older).status, 204);
  await assertEnded(id);
});

for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM"])) {
  test(`leaves no process behind after ${signal}`, async (t) => {
    const bison = endlessBison(signal);
    const server = await serveFor(t, [], bison.variables);
    send(server, "/api/trees", {}, JSON.stringify(bisonSum)).catch(() => {});
    const id = await bison.started();
    assert.equal(await server.stop(signal), 0);
    await assertEnded(id);
  });
}

test("gives a plain hint without Graphviz", async (t) => {
  const server = await serveFor(t, [], { PATH: folder });
  const { problems } = await ask(server, "automaton", { ...sum, kind: "lr0" });
  assert.match(problems[0].message, /^Install Graphviz/);
});

test("keeps the last text of a file that has gone", async (t) => {
  const path = write("going.ebnf", "S -> a");
  const server = await serveFor(t, [path]);
  const files = async (version = 0) => JSON.parse((await send(server, `/api/files?version=${version}`)).body);
  const { version } = await files();
  assert.deepEqual(await files(version), { version });
  rmSync(path);
  const { grammar } = await files(version);
  assert.equal(grammar.text, "S -> a");
  assert.match(grammar.trouble, /going\.ebnf/);
});

test("says why it cannot start", async (t) => {
  const { port } = await serveFor(t);
  /** @type {[string[], number, RegExp][]} */
  const cases = [
    [["--port", String(port)], 2, /cannot listen on port \d+: Address already in use/],
    [["--port", "65536"], 2, /--port is at most 65535/],
    [[join(folder, "missing.y")], 2, /missing\.y/],
    [["--scanner", "a.l"], 2, /needs a GRAMMAR/],
    [[write("large.y", " ".repeat(3 << 20))], 3, /limit of 2 MiB/],
  ];
  for (const [words, status, message] of cases) {
    const run = spawnSync(program, ["serve", ...words], { encoding: "utf8" });
    assert.deepEqual([run.status, run.stdout], [status, ""]);
    assert.match(run.stderr, message);
  }
});

test("opens the browser from a terminal only, and runs through a link", async (t) => {
  const note = join(folder, "opened");
  const BROWSER = write("browser", `#!/bin/sh\necho "$1" >> '${note}'\nkill -INT $PPID\n`);
  await ask(await serveFor(t, [], { BROWSER }), "check", sum);
  assert.ok(!existsSync(note));
  mkdirSync(join(folder, "bin"));
  const link = join(folder, "bin", "twinparse");
  symlinkSync(program, link);
  const run = spawnSync("script", ["-qec", `'${link}' serve`, "/dev/null"],
    { env: { ...process.env, BROWSER }, encoding: "utf8" });
  assert.equal(readFileSync(note, "utf8").trim(), run.stdout.split("\r\n")[0]);
});

test("keeps httplib and OpenSSL out of the other commands", () => {
  const libraries = spawnSync("ldd", [program], { encoding: "utf8" }).stdout;
  assert.match(libraries, /libc\.so/);
  assert.doesNotMatch(libraries, /httplib|libssl|libcrypto/);
});
