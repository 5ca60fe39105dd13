/**
 * @typedef {number | "Infinity"} Real
 * @typedef {{solver: string, version: string, seconds: number, children: Trace[]}} Trace
 * @typedef {{id: string, version: string, summary: string}} Solver
 * @typedef {{name: string, files: Record<string, string>}} Model
 * @typedef {{
 *   error?: unknown, exit?: number, warnings?: string[], trace?: Trace | null, files?: Record<string, string>
 * }} Answer
 */

const BUSY = 429;

/**
 * Runs a command on a model, and waits for its turn while the server is busy.
 * @template T
 * @param {string} command
 * @param {Model} model
 * @param {string[]} options
 * @returns {Promise<T & Answer>}
 */
export async function run(command, model, options) {
  const body = JSON.stringify({ arguments: [...options, "--", model.name], files: model.files });
  for (;;) {
    const response = await fetch(`api/commands/${command}`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body,
    });
    if (response.status !== BUSY) {
      return response.json();
    }
    await new Promise((resolve) => setTimeout(resolve, 300));
  }
}

/**
 * Why a command has no answer. On success, `error` may be the measured error of a reduction.
 * @param {Answer} answer
 * @returns {string | undefined}
 */
export function failure(answer) {
  return answer.exit === 0 ? undefined : /** @type {{message: string}} */ (answer.error).message;
}

/** @returns {Promise<Solver[]>} */
export async function solvers() {
  const response = await fetch("api/solvers");
  if (!response.ok) {
    throw new Error(response.statusText);
  }
  return (await response.json()).solvers;
}

/**
 * One file is a model, and so are several with a matrix in each.
 * @param {File[]} files
 * @returns {Promise<Model>}
 */
export async function modelOf(files) {
  /** @param {File} file */
  const plain = (file) => file.name.replace(/[/\\:]/g, "_").replace(/^[. ]+|[. ]+$/g, "");
  const folder = files.length > 1 ? "matrices/" : "";
  const entries = await Promise.all(files.map(async (file) => [folder + plain(file), await base64(file)]));
  return { name: folder ? "matrices" : entries[0][0], files: Object.fromEntries(entries) };
}

/**
 * @param {string} name
 * @returns {Promise<Model>}
 */
export async function example(name) {
  return modelOf([new File([await (await fetch(`examples/${name}`)).blob()], name)]);
}

/**
 * @param {File} file
 * @returns {Promise<string>}
 */
function base64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] || "");
    reader.onerror = () => reject(new Error(`${file.name} cannot be read. Of a folder, drop the files in it.`));
    reader.readAsDataURL(file);
  });
}
