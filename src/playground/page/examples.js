/**
 * What a piece of work starts from. An example's files are in examples/.
 * @typedef {object} Origin
 * @property {string} id
 * @property {string} title
 * @property {string} lesson
 * @property {string} grammar The name of its file.
 * @property {string} [scanner] The same.
 * @property {string} input The text itself.
 */

/** @type {Origin[]} */
export const examples = [
  {
    id: "precedence",
    title: "Precedence",
    lesson: "Declarations pick the tree. Swap the two %left lines, or make one of them %right.",
    grammar: "sum.y",
    input: "1 + 2 * 3 - 4",
  },
  {
    id: "ambiguous-sum",
    title: "The ambiguous sum",
    lesson: "Nothing says which operator goes first, so one input has two trees. Add “+ d” for five.",
    grammar: "ambiguous-sum.ebnf",
    input: "a + b * c",
  },
  {
    id: "dangling-else",
    title: "The dangling else",
    lesson: "Whose else is it? Bison shifts, so the nearer if takes it. Try “Settle conflicts”.",
    grammar: "dangling-else.y",
    input: "if a then if b then go else stop",
  },
  {
    id: "left-recursion",
    title: "Left recursion",
    lesson: "LALR parses this, and LL(1) cannot. Remove the left recursion, and watch the tree turn.",
    grammar: "left-recursion.ebnf",
    input: "a - b - c * d",
  },
  {
    id: "calc",
    title: "calc",
    lesson: "The files that twinparse's own calculator is built from. Their actions are never run.",
    grammar: "calc.y",
    scanner: "calc.l",
    input: "let r = 2 in\n  3.14 * r^2",
  },
  {
    id: "lua",
    title: "Lua",
    lesson: "A whole language. Click a node to fold or unfold it, or choose the compact tree.",
    grammar: "lua.y",
    scanner: "lua.l",
    input: "local function fact(n)\n  if n <= 1 then return 1 end\n  return n * fact(n - 1)\nend\n" +
      "print(fact(5))",
  },
  {
    id: "own",
    title: "A grammar of your own",
    lesson: "Write rules as on a blackboard, or paste EBNF or a whole Bison file.",
    grammar: "own.ebnf",
    input: "( ( ) ) ( )",
  },
];

/** @type {Map<string, string>} */
const texts = new Map();

/** Fetches all at the start, so that work on each can be reached after the server has gone. */
export async function fetchExamples() {
  const names = examples.flatMap(({ grammar, scanner }) => (scanner ? [grammar, scanner] : grammar));
  await Promise.all(names.map(async (name) => {
    texts.set(name, await (await fetch(`examples/${name}`)).text());
  }));
}

/** @param {string} [name] */
export function exampleText(name = "") {
  return texts.get(name) ?? "";
}
