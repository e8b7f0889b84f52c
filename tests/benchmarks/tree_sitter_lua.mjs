// @ts-check
// node tree_sitter_lua.mjs FOLDER FILE  parses a Lua file with the tree-sitter that npm has
// installed in FOLDER, and fails if the tree has an error.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const [folder, file] = process.argv.slice(2);
const require = createRequire(resolve(folder, "package.json"));
const Parser = require("tree-sitter");
const lua = await import(require.resolve("@tree-sitter-grammars/tree-sitter-lua"));

const parser = new Parser();
parser.setLanguage(lua.default);
const text = readFileSync(file, "utf8");
const tree = parser.parse(text, undefined, { bufferSize: text.length + 1 });
process.exit(tree.rootNode.hasError ? 1 : 0);
