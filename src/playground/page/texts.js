/** @import { Span } from "./types.js" */

/**
 * Turns the server's spans, which count bytes of UTF-8, into indices of a string.
 * @param {string} text
 * @returns {(span: Span) => Span}
 */
export function indexer(text) {
  if (!/[\u0080-\uffff]/.test(text)) return (span) => span;
  /** @type {number[]} */
  const indices = [];
  // The server drops a byte-order mark.
  let index = text.startsWith("\ufeff") ? 1 : 0;
  for (const character of text.slice(index)) {
    const code = character.codePointAt(0) ?? 0;
    const bytes = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (let byte = 0; byte < bytes; ++byte) indices.push(index);
    index += character.length;
  }
  return ([begin, end]) => [indices[begin] ?? index, indices[end] ?? index];
}

/**
 * The stretch of `before` that has to be replaced to give `after`.
 * @template {string | string[]} Items
 * @param {Items} before
 * @param {Items} after
 */
export function changeBetween(before, after) {
  const shorter = Math.min(before.length, after.length);
  let begin = 0;
  while (begin < shorter && before[begin] === after[begin]) ++begin;
  let kept = 0;
  while (kept < shorter - begin && before.at(-1 - kept) === after.at(-1 - kept)) ++kept;
  const items = /** @type {Items} */ (after.slice(begin, after.length - kept));
  return { begin, end: before.length - kept, items };
}

/**
 * Both changes of `base` in one text, or null unless a line that neither touched lies between them.
 * @param {string} base
 * @param {string} mine
 * @param {string} theirs
 */
export function merge(base, mine, theirs) {
  if (mine === base || mine === theirs) return theirs;
  if (theirs === base) return mine;
  const lines = base.split("\n");
  const [first, second] = [mine, theirs]
    .map((text) => changeBetween(lines, text.split("\n")))
    .sort((a, b) => a.begin - b.begin);
  if (first.end >= second.begin) return null;
  return lines.slice(0, first.begin)
    .concat(first.items, lines.slice(first.end, second.begin), second.items, lines.slice(second.end))
    .join("\n");
}

/**
 * The name to give a grammar. Its extension tells the notation, so it follows what is typed.
 * @param {string} name
 * @param {string} text
 */
export function nameFor(name, text) {
  const isBisonsName = /\.(y|yy|ypp|yxx)$/i.test(name);
  const stem = name.replace(/\.[^.]*$/, "");
  if (isBisonsName) return /%%|^\s*%[a-z{]/m.test(text) ? name : `${stem}.ebnf`;
  return /^\s*%%|^\s*%[a-z].*\s%%/m.test(text) ? `${stem}.y` : name;
}
