// Every node of the page is made here, and a string only ever becomes a text node. So no text of a
// user can become markup.

/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */
/** @typedef {Node | string | false | undefined} Child */

const svgNamespace = "http://www.w3.org/2000/svg";

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes Those that are false or undefined are left out.
 * @param {(Child | Child[])[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value !== undefined) element.setAttribute(name, String(value));
  }
  for (const child of children.flat()) if (child) element.append(child);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {...(Child | Child[])} children
 */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {...(Child | Child[])} children
 */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS(svgNamespace, tag), attributes, children);
}

/**
 * @param {Child | Child[]} label
 * @param {() => void} act
 * @param {Attributes} [attributes]
 */
export function button(label, act, attributes = {}) {
  const element = html("button", attributes, label);
  element.addEventListener("click", act);
  return element;
}

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * Buttons of which one is pressed: at the start, the first.
 * @param {string} label
 * @param {Record<string, string>} choices Their captions, by value.
 * @param {() => void} onChange
 */
export function choiceOf(label, choices, onChange) {
  const values = Object.keys(choices);
  const choice = {
    value: values[0],
    element: html("div", { class: "buttons", role: "group", "aria-label": label }),
    /** @param {string} value */
    set(value) {
      choice.value = value;
      buttons.forEach((each, i) => each.setAttribute("aria-pressed", String(values[i] === value)));
    },
  };
  const buttons = values.map((value) => button(choices[value], () => {
    choice.set(value);
    onChange();
  }));
  choice.element.append(...buttons);
  choice.set(values[0]);
  return choice;
}

const shapes = new Set(["svg", "g", "path", "rect", "polygon", "polyline", "ellipse", "text"]);
const geometry = new Set(["class", "viewBox", "transform", "d", "points", "x", "y", "width",
  "height", "cx", "cy", "rx", "ry", "text-anchor", "font-size", "stroke-dasharray"]);

/**
 * The shapes and texts of an SVG file, without its links and colours: the page has its own.
 * @param {string} text
 */
export function pictureOf(text) {
  /** @type {(from: Element) => SVGElement} */
  const copy = (from) => {
    const to = document.createElementNS(svgNamespace, from.localName);
    for (const { name, value } of from.attributes) {
      if (geometry.has(name)) to.setAttribute(name, value);
    }
    if (from.localName === "text") to.textContent = from.textContent;
    for (const child of from.children) if (shapes.has(child.localName)) to.append(copy(child));
    return to;
  };
  // Even to parse a style sheet would count as a breach of the page's policy.
  const plain = text.replace(/<style>.*?<\/style>/gs, "");
  const parsed = new DOMParser().parseFromString(plain, "image/svg+xml");
  const root = parsed.querySelector("svg");
  return /** @type {SVGSVGElement} */ (root ? copy(root) : svg("svg"));
}

/** Of a picture at its natural size: the height of its letters. */
export const unitsPerRem = 14;

/**
 * Sizes a picture with the page's text. It fits its place as far as two scales allow.
 * @param {SVGSVGElement} picture
 * @param {number} least
 * @param {number} [most]
 */
export function scaleWithText(picture, least, most = 1) {
  const width = picture.viewBox.baseVal.width / unitsPerRem;
  picture.removeAttribute("width");
  picture.removeAttribute("height");
  picture.style.width = `clamp(${width * least}rem, 100%, ${width * most}rem)`;
  return picture;
}

/**
 * Scrolls `pane`, and nothing round it, until `element` is well inside.
 * @param {Element} pane
 * @param {Element} element
 */
export function keepInSight(pane, element) {
  const outer = pane.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  const beyond = (/** @type {number} */ before, /** @type {number} */ after) =>
    Math.min(before - 32, 0) + Math.max(after + 32, 0);
  pane.scrollBy(beyond(inner.left - outer.left, inner.right - outer.right),
    beyond(inner.top - outer.top, inner.bottom - outer.bottom));
}

/**
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  const address = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  html("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
