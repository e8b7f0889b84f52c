// Highlighting only. What the texts mean is for the server to say.

/**
 * @param {RegExp} regex
 * @param {string | null} token
 * @param {{sol?: boolean, push?: string, pop?: boolean, next?: string}} [more]
 */
const rule = (regex, token, more = {}) => ({ regex, token, ...more });

const string = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/;
const comments = [rule(/\/\/.*/, "comment"), rule(/\/\*/, "comment", { push: "comment" })];
const embeddedC = {
  comment: [rule(/.*?\*\//, "comment", { pop: true }), rule(/.*/, "comment")],
  prologue: [rule(/%\}/, "keyword", { pop: true }), rule(/[^%]+|%/, "meta")],
  action: [
    ...comments,
    rule(string, "meta"),
    rule(/\{/, "meta", { push: "action" }),
    rule(/\}/, "meta", { pop: true }),
    rule(/[^{}"'/]+|./, "meta"),
  ],
};

CodeMirror.defineSimpleMode("bison", {
  start: [
    ...comments,
    rule(/%\{/, "keyword", { push: "prologue" }),
    rule(/%%|%[\w-]+/, "keyword"),
    rule(/\{/, "meta", { push: "action" }),
    rule(string, "string"),
    rule(/<[^<>]*>|\[\w+\]/, "meta"),
    rule(/[A-Za-z_][\w.-]*(?=\s*:)/, "def"),
    rule(/[A-Za-z_][\w.-]*\s*$/, "def", { sol: true }),
    rule(/[A-Z][A-Z\d_]+\b/, "string"),
    rule(/[\w.-]+/, null),
    rule(/[:|;]/, "operator"),
  ],
  ...embeddedC,
});

const flexPattern = /(?:"(?:[^"\\]|\\.)*"|\[(?:\[:\w+:\]|[^\]\\]|\\.)*\]|\\.|\S)+/;
CodeMirror.defineSimpleMode("flex", {
  start: [
    rule(/%%/, "keyword", { sol: true, next: "rules" }),
    rule(/\s*\/\*/, "comment", { sol: true, push: "comment" }),
    rule(/%\{/, "keyword", { push: "prologue" }),
    rule(/%\w+/, "keyword", { sol: true }),
    rule(/[\w-]+/, "def", { sol: true }),
    rule(flexPattern, "string"),
  ],
  rules: [
    rule(/%%/, "keyword", { sol: true, next: "action" }),
    rule(/%\{/, "keyword", { push: "prologue" }),
    rule(flexPattern, "string", { sol: true }),
    ...comments,
    rule(/\b(?:return|BEGIN)\b/, "keyword"),
    rule(string, "string"),
    rule(/\w+/, null),
  ],
  ...embeddedC,
});

CodeMirror.defineSimpleMode("ebnf", {
  start: [
    rule(/\(\*.*?\*\)|\/\*.*?\*\/|\/\/.*/, "comment"),
    rule(/\s*#(?!x[\da-f]).*/i, "comment", { sol: true }),
    rule(/\s*(?:<[^<>]+>|[\w'-]+)(?=\s*(?:::=|:=|->|→|=))/, "def", { sol: true }),
    rule(/\w[\w']*/, null),
    rule(string, "string"),
    rule(/::=|:=|->|→|\|/, "operator"),
    rule(/ε|%empty/, "keyword"),
  ],
});
