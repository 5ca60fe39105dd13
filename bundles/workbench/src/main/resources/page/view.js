// Everything here sets text and never markup, so that no name in a user's file can become part of the page.
import { failure } from "./api.js";

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {{new (): T}} type
 * @returns {T}
 */
export function find(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) {
    throw new TypeError(id);
  }
  return element;
}

/**
 * @param {string} tag
 * @param {string} style
 * @param {...(Node | string)} content
 * @returns {HTMLElement}
 */
export function make(tag, style, ...content) {
  const element = document.createElement(tag);
  element.className = style;
  element.append(...content);
  return element;
}

/**
 * @param {string} id
 * @param {...(Node | string)} content
 */
export function fill(id, ...content) {
  find(id, HTMLElement).replaceChildren(...content);
}

/**
 * @param {import("./api.js").Real | null | undefined} value
 * @param {number} digits
 * @returns {string}
 */
export function number(value, digits = 6) {
  if (typeof value !== "number") {
    return value === "Infinity" ? "∞" : "–";
  }
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

/**
 * @param {string} id
 * @param {import("./api.js").Answer[]} answers
 */
export function showNotes(id, ...answers) {
  const failures = new Set(answers.flatMap((answer) => failure(answer) || []));
  const warnings = new Set(answers.flatMap((answer) => answer.warnings || []));
  fill(id, ...[...failures].map((text) => make("li", "failure", text)), ...[...warnings].map((text) => make("li", "", text)));
}

/**
 * An image element runs no script, whatever the drawing holds.
 * @param {string} id
 * @param {import("./api.js").Answer} answer
 */
export function showPlot(id, answer) {
  const [drawing] = Object.values(answer.files || {});
  const image = find(id, HTMLImageElement);
  image.hidden = !drawing;
  if (drawing) {
    image.src = `data:image/svg+xml;base64,${drawing}`;
  }
}

/**
 * @param {import("./api.js").Trace} trace
 * @returns {HTMLElement}
 */
export function tree(trace) {
  const time = make("span", "faint", ` ${number(1000 * trace.seconds, 2)} ms`);
  return make("li", "", trace.solver, time, make("ul", "", ...trace.children.map(tree)));
}

/**
 * @param {string} name
 * @param {string} base64
 */
export function save(name, base64) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
