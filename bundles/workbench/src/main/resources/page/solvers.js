// The list of live solvers, and the user's choices among them.
import { solvers } from "./api.js";
import { fill, find, make, tree } from "./view.js";

const POLLING_MILLISECONDS = 1000;
const REDUCTION = "reduction.";

/** @type {Map<string, string>} The option, --use or --without, for each solver that has one. */
const choices = new Map();

/** @type {string[]} Each solver with its version, as last shown. */
let shown = [];

/** @type {Set<string>} */
let used = new Set();

/** @returns {string[]} */
export function chosenOptions() {
  return [...choices].flatMap(([id, option]) => [option, id]);
}

/** @param {import("./api.js").Trace[]} traces */
export function showTraces(traces) {
  /** @type {(trace: import("./api.js").Trace) => string[]} */
  const ids = (trace) => [trace.solver, ...trace.children.flatMap(ids)];
  used = new Set(traces.flatMap(ids));
  fill("trace", ...traces.map(tree));
  markUsed();
}

/**
 * Keeps the list up to date for as long as the page is open.
 * @param {() => void} changed called when the solvers or the choices are others than before
 * @param {(reachable: boolean) => void} heard
 */
export async function follow(changed, heard) {
  try {
    const live = await solvers();
    heard(true);
    if (String(live.map(key)) !== String(shown)) {
      show(live, changed);
      changed();
    }
  } catch (unreachable) {
    heard(false);
  }
  setTimeout(() => follow(changed, heard), POLLING_MILLISECONDS);
}

/** @param {import("./api.js").Solver} solver */
function key(solver) {
  return `${solver.id} ${solver.version}`;
}

/**
 * @param {import("./api.js").Solver[]} live
 * @param {() => void} changed
 */
function show(live, changed) {
  const ids = live.map((solver) => solver.id);
  [...choices.keys()].filter((id) => !ids.includes(id)).forEach((id) => choices.delete(id));
  const rows = live.map((solver) => row(solver, changed));
  fill("solvers", ...rows);
  fill("solver-count", String(live.length));
  rows.filter((one) => one.classList.contains("new")).forEach((one) => one.scrollIntoView({ block: "nearest" }));
  shown = live.map(key);
  markUsed();

  const method = find("method", HTMLSelectElement);
  const names = ids.filter((id) => id.startsWith(REDUCTION)).map((id) => id.slice(REDUCTION.length));
  const chosen = method.value;
  method.replaceChildren(new Option("automatic", ""), ...names.map((name) => new Option(name, name, false, name === chosen)));
}

/**
 * @param {import("./api.js").Solver} solver
 * @param {() => void} changed
 * @returns {HTMLElement}
 */
function row(solver, changed) {
  const choice = document.createElement("select");
  choice.append(new Option("auto", ""), new Option("prefer", "--use"), new Option("off", "--without"));
  choice.value = choices.get(solver.id) || "";
  choice.setAttribute("aria-label", solver.id);
  choice.onchange = () => {
    if (choice.value) {
      choices.set(solver.id, choice.value);
    } else {
      choices.delete(solver.id);
    }
    changed();
  };
  const isNew = shown.length > 0 && !shown.includes(key(solver));
  const cells = [make("td", "", solver.id), make("td", "faint", solver.version), make("td", "", choice)];
  const result = make("tr", isNew ? "new" : "", ...cells);
  result.title = solver.summary;
  result.dataset.id = solver.id;
  return result;
}

function markUsed() {
  for (const one of find("solvers", HTMLTableSectionElement).rows) {
    one.classList.toggle("used", used.has(one.dataset.id || ""));
  }
}
