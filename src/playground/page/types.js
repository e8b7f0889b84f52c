// The shapes of the server's answers. A span counts bytes of UTF-8.

/** @typedef {[number, number]} Span */
/** @typedef {"grammar" | "scanner" | "input"} EditorName */
/** @typedef {Record<EditorName, string>} Texts */

/**
 * @typedef {object} Problem
 * @property {EditorName | ""} editor
 * @property {"error" | "warning" | "note"} severity
 * @property {string} message
 * @property {Span} [span]
 */

/**
 * @template Result
 * @typedef {{result: Result | null, problems: Problem[]}} Answer
 */

/** @typedef {{path: string, name: string, text: string, trouble?: string}} WatchedFile */
/** @typedef {{version: number, grammar?: WatchedFile, scanner?: WatchedFile}} WatchedFiles */

/**
 * The topic `check`. Its report is that of `grammar check --format json`.
 * @typedef {object} Check
 * @property {Report} report
 * @property {{is_ruled_out: boolean, searched_length?: number, sentence?: string[]}} ambiguity
 */

/**
 * @typedef {object} Report
 * @property {string} style
 * @property {Record<string, {nullable: boolean, first: string[], follow: string[]}>} nonterminals
 * @property {string[]} unreachable
 * @property {string[]} unproductive
 * @property {string[]} left_recursive
 * @property {boolean} ll1
 * @property {DescentFailure[]} ll1_failures
 * @property {{lr0: boolean, slr1: boolean, lalr1: boolean, lr1: boolean | null}} classes
 * @property {{states: number, settled_by_precedence: number, conflicts: Conflict[]}} lalr
 */

/**
 * @typedef {object} DescentFailure
 * @property {string} rule
 * @property {string} cause
 * @property {string[]} tokens
 * @property {string[]} alternatives
 * @property {string[]} [input] The tokens that lead to the choice.
 * @property {boolean} [input_is_cut]
 * @property {string} why
 * @property {string} help
 */

/**
 * @typedef {object} Conflict
 * @property {number} state
 * @property {string} kind
 * @property {string[]} tokens
 * @property {string[]} shift_items
 * @property {string[]} reduce_items
 * @property {string} why
 * @property {string} help
 * @property {string[]} [ambiguous_sentence]
 * @property {{action: string, before: string[], after: string[]}[]} examples
 */

/**
 * The topic `trees`. A tree is its nodes in post-order: symbol, size of the subtree, and span.
 * @typedef {object} Trees
 * @property {{name: string, is_terminal: boolean}[]} symbols
 * @property {[number, number, number, number][][]} trees
 * @property {string} count
 * @property {boolean} is_first_bisons
 */

/**
 * The topic `steps`.
 * @typedef {object} Steps
 * @property {Span[]} tokens
 * @property {boolean} is_cut The input has more tokens than these.
 * @property {Span} [unknown] What follows them, if that is no token.
 * @property {Step[]} lalr
 * @property {Step[]} descent Empty if the grammar has no twin.
 * @property {string} [no_twin] Why it has none.
 */

/**
 * @typedef {object} Step
 * @property {"shift" | "reduce" | "call" | "return" | "take" | "make" | "accept" | "error"} kind
 * @property {string} text
 * @property {string} why What settled the choice, if there was one.
 * @property {string} [symbol] What it pushes or makes.
 * @property {number} [size] If it makes a node: the nodes of that subtree.
 * @property {number} [pops] Entries that it takes from the stack.
 * @property {number} [state] Bison's state before it.
 */

/**
 * The topic `table`, as `grammar tables --format json` gives it.
 * @typedef {object} Table
 * @property {string[]} terminals
 * @property {string[]} nonterminals
 * @property {{number: number, text: string}[]} rules
 * @property {number} conflict_count
 * @property {{nonterminal: string, cells: LlCell[]}[]} [rows]
 * @property {LrState[]} [states]
 */

/** @typedef {{token: string, rules: number[], conflict: boolean}} LlCell */
/** @typedef {{action: string, state?: number, rule?: number}} LrEntry */
/** @typedef {{token: string, conflict: boolean, entries: LrEntry[], settled_by?: string}} LrCell */

/**
 * @typedef {object} LrState
 * @property {number} state
 * @property {{text: string, kernel: boolean}[]} items
 * @property {LrCell[]} actions
 * @property {{nonterminal: string, state: number}[]} gotos
 */

/** @typedef {{text: string, notes: string[], checked_length: number}} Rewritten */

export {};
