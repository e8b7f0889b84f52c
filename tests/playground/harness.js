import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const program =
  process.env.TWINPARSE ?? fileURLToPath(new URL("../../build/twinparse", import.meta.url));

export function chromiumPath() {
  const path = process.env.CHROMIUM ??
    process.env.PATH?.split(delimiter).map((each) => join(each, "chromium")).find(existsSync);
  assert.ok(path, "chromium is not on the path, and CHROMIUM does not name it");
  return path;
}

/** In milliseconds. No test takes this long unless it fails, however busy the machine is. */
export const patience = 90_000;

export const folder = mkdtempSync(join(tmpdir(), "twinparse-playground-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/**
 * Writes a file in the temporary folder, and returns its path.
 * @param {string} name
 * @param {string} text
 */
export function write(name, text) {
  const path = join(folder, name);
  writeFileSync(path, text, { mode: 0o755 });
  return path;
}

/**
 * Starts `twinparse serve`, and waits for its address.
 * @param {string[]} [words]
 * @param {Record<string, string>} [variables]
 */
export async function serve(words = [], variables = {}) {
  const limit = words.includes("--timeout") ? [] : ["--timeout", String(patience / 1000)];
  const child = spawn(program, ["serve", ...limit, ...words],
    { env: { ...process.env, ...variables }, stdio: ["ignore", "pipe", "inherit"] });
  const exit = once(child, "exit");
  const lines = createInterface({ input: child.stdout });
  const [address] = await Promise.race([once(lines, "line"), exit]);
  assert.equal(typeof address, "string", "the server printed no address");
  const url = new URL(address);
  return {
    address,
    port: Number(url.port),
    token: url.searchParams.get("token") ?? "",
    /** Gives the exit status. @param {NodeJS.Signals} [signal] */
    async stop(signal = "SIGINT") {
      child.kill(signal);
      return (await exit)[0];
    },
  };
}

/**
 * Tries until `check` no longer throws, and gives its result.
 * @template Result
 * @param {() => Result | Promise<Result>} check
 */
export async function eventually(check) {
  for (const start = Date.now(); ; await sleep(25)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() - start > patience) throw error;
    }
  }
}
