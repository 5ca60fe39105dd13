import { example, failure, modelOf, run } from "./api.js";
import { chosenOptions, follow, showTraces } from "./solvers.js";
import { fill, find, make, number, save, showNotes, showPlot } from "./view.js";

/**
 * @typedef {import("./api.js").Model} Model
 * @typedef {import("./api.js").Answer} Answer
 * @typedef {import("./api.js").Real} Real
 * @typedef {{
 *   states: number, inputs: number, outputs: number, discrete: boolean, nu: number, stable: boolean | null,
 *   poles: [number, number][] | null
 * }} Info
 * @typedef {{value: Real, upper: Real, frequency: Real, certified: boolean, rounding?: number, reason?: string}} Norm
 * @typedef {{order: number, bound: Real | null, boundIsEstimate: boolean, dcError: Real | null}} Reduced
 */

const MOST_POLES = 500;
const HIGHEST_ORDER = 200;
const PLOT = ["--plot", "workbench plot.svg"];

const order = find("order", HTMLInputElement);
const method = find("method", HTMLSelectElement);
const options = find("options", HTMLInputElement);
const examples = find("example", HTMLSelectElement);
const download = find("download", HTMLButtonElement);

/** @type {Model | undefined} */
let model;

/** What no longer matches the controls. One refresh runs at a time, so a moving slider queues no work. */
const stale = { model: false, reduction: false, order: false };
let refreshing = false;

async function refresh() {
  if (refreshing) {
    return;
  }
  refreshing = true;
  fill("status", "Solving…");
  try {
    while (model && (stale.model || stale.reduction)) {
      const whole = stale.model;
      stale.model = false;
      const traces = whole ? await analyse(model) : [];
      stale.reduction = false;
      if (!stale.model && !find("reduction", HTMLElement).hidden) {
        traces.push(await reduce(model));
      }
      showTraces(traces.flatMap((answer) => answer.trace || []));
    }
    fill("status", "");
  } catch (lost) {
    fill("status", `The request failed: ${lost}`);
  }
  refreshing = false;
}

/** @returns {string[]} */
function commonOptions() {
  return [...options.value.split(/\s+/).filter(Boolean), ...chosenOptions()];
}

/**
 * @param {Model} current
 * @returns {Promise<Answer[]>}
 */
async function analyse(current) {
  /** @type {Info & Answer} */
  const info = await run("info", current, commonOptions());
  const readable = !failure(info);
  const kind = info.stable === false ? "linf" : "hinf";
  /** @type {Partial<Norm> & Answer} */
  const norm = readable ? await run("norm", current, [...commonOptions(), "--kind", kind, ...PLOT]) : info;

  find("welcome", HTMLElement).hidden = true;
  find("model", HTMLElement).hidden = false;
  find("reading", HTMLElement).hidden = readable && !options.value;
  find("reduction", HTMLElement).hidden = !readable || info.nu !== 1;
  fill("name", current.name);
  fill("summary", readable ? describe(info) : "");
  showNotes("model-notes", info, norm);
  showPlot("sigma", norm);
  showNorm(kind === "linf" ? "L∞ norm" : "H∞ norm", norm);
  const poles = (info.poles || []).filter(([, im]) => im >= 0).slice(0, MOST_POLES);
  const pairs = poles.map(([re, im]) => number(re) + (im ? ` ± ${number(im)}i` : ""));
  fill("poles", ...pairs.map((pair) => make("tr", "", make("td", "", pair))));
  if (readable && stale.order && current === model) {
    stale.order = false;
    order.max = String(Math.min(info.poles ? info.poles.length : info.states, HIGHEST_ORDER));
    order.value = String(Math.min(Math.ceil(Number(order.max) / 3), 20));
  }
  return [norm];
}

/**
 * @param {Info} info
 * @returns {string}
 */
function describe(info) {
  /** @type {(count: number, noun: string) => string} */
  const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
  const sizes = [counted(info.states, "state"), counted(info.inputs, "input"), counted(info.outputs, "output")];
  const time = info.nu === 1 ? `${info.discrete ? "discrete" : "continuous"} time` : `fractional order ${info.nu}`;
  const stability = info.stable ? "stable" : "not stable";
  return [...sizes, time, info.stable === null ? "stability not established" : stability].join(" · ");
}

/**
 * @param {string} name
 * @param {Partial<Norm>} norm
 */
function showNorm(name, norm) {
  const digits = Math.max(1, Math.min(10, Math.floor(-Math.log10(norm.rounding || 1e-10))));
  const finite = typeof norm.value === "number";
  fill("norm-name", name);
  fill("norm", number(norm.value, digits) + (finite ? ` at ${number(norm.frequency)} rad/s` : ""));
  const evidence = norm.certified ? "Certified: no frequency has a higher gain." : "Not certified: this is a lower bound.";
  fill("evidence", finite ? evidence : norm.reason || "–");
}

/** @returns {string[]} */
function reductionOptions() {
  return [...commonOptions(), "--order", order.value, ...(method.value ? ["--method", method.value] : [])];
}

/**
 * @param {Model} current
 * @returns {Promise<Answer>}
 */
async function reduce(current) {
  fill("order-shown", order.value);
  /** @type {Reduced & Answer} */
  const reduced = await run("reduce", current, [...reductionOptions(), "--measure", ...PLOT]);
  const failed = Boolean(failure(reduced));
  showNotes("reduction-notes", reduced);
  showPlot("comparison", reduced);
  fill("error", failed ? "–" : `${number(/** @type {Real} */ (reduced.error))} at order ${reduced.order}`);
  const bound = number(reduced.bound) + (reduced.boundIsEstimate ? ", an estimate" : "");
  fill("bound", reduced.bound === null ? "none is proven" : bound);
  fill("dc-error", number(reduced.dcError));
  download.disabled = failed;
  return reduced;
}

/** @param {Promise<Model>} reading */
async function open(reading) {
  try {
    model = await reading;
  } catch (unreadable) {
    fill("status", String(unreadable));
    return;
  }
  options.value = "";
  stale.order = true;
  redoAll();
}

/** @param {FileList | null} files */
function openFiles(files) {
  if (files && files.length > 0) {
    examples.value = "";
    open(modelOf([...files]));
  }
}

function redoAll() {
  stale.model = true;
  refresh();
}

function redoReduction() {
  fill("order-shown", order.value);
  stale.reduction = true;
  refresh();
}

download.onclick = async () => {
  if (model) {
    const name = `${model.name.replace(/\.[^.]*$/, "")}-order-${order.value}${find("format", HTMLSelectElement).value}`;
    const answer = await run("reduce", model, [...reductionOptions(), `-o=${name}`]);
    showNotes("reduction-notes", answer);
    Object.entries(answer.files || {}).forEach(([file, content]) => save(file, content));
  }
};

const picker = find("file", HTMLInputElement);
picker.onchange = () => {
  openFiles(picker.files);
  picker.value = "";
};
examples.onchange = () => examples.value && open(example(examples.value));
options.onchange = redoAll;
order.oninput = redoReduction;
method.onchange = redoReduction;
document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add("dropping");
};
document.ondragleave = () => document.body.classList.remove("dropping");
document.ondrop = (event) => {
  event.preventDefault();
  document.body.classList.remove("dropping");
  openFiles(event.dataTransfer && event.dataTransfer.files);
};

let wasReachable = true;
follow(redoAll, (reachable) => {
  if (reachable !== wasReachable) {
    fill("status", reachable ? "" : "The server does not answer. Start plectic serve, and open the address that it prints.");
  }
  wasReachable = reachable;
});
