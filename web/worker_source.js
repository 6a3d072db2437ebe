// Where workers come from: the browser, or where it refuses them, the page itself.
import { element, messageOf, scriptText } from "./dom.js";
import { CRASH, taskRunner } from "./task_runner.js";

/**
 * @typedef {object} Helper
 * @property {(order: WorkerOrder, transfer?: Transferable[]) => void} send
 * @property {() => void} end
 *
 * @typedef {object} WorkerSource
 * @property {(hear: (report: WorkerReport) => void) => Helper} start
 * @property {string} [blockedSource] What worker-src lacks, if there are no real workers.
 */

function workerAddress() {
  const file = element("worker-source", HTMLScriptElement).dataset.start;
  if (file) return file;
  const source = ["engine-source", "bounds-source", "worker-source"].map((id) => `${scriptText(id)}\n`);
  return URL.createObjectURL(new Blob(source, { type: "text/javascript" }));
}

/** @param {Worker} worker @param {(report: WorkerReport) => void} hear @returns {Helper} */
function inWorker(worker, hear) {
  worker.onmessage = ({ data }) => data && hear(data);
  worker.onerror = (event) => {
    event.preventDefault();
    hear({ kind: CRASH, bytes: event.message || "it could not start" });
  };
  return { send: (order, transfer = []) => worker.postMessage(order, transfer), end: () => worker.terminate() };
}

/** @type {WorkerSource["start"]} */
function inPage(hear) {
  const run = taskRunner(hear);
  let hasEnded = false;
  // The page can draw and hear Stop between two tasks, but not during one.
  return { send: (order) => void setTimeout(() => hasEnded || run(order)), end: () => void (hasEnded = true) };
}

/**
 * Starts the first worker, to see whether any can.
 * @returns {Promise<WorkerSource>}
 */
export async function findWorkerSource() {
  const address = workerAddress();
  /** @type {Worker | undefined} */
  let first;
  try {
    first = await new Promise((resolve, reject) => {
      const worker = Object.assign(new Worker(address), { onmessage: () => resolve(worker), onerror: reject });
    });
  } catch {
    return { start: inPage, blockedSource: address.startsWith("blob:") ? "blob:" : "'self'" };
  }
  return {
    start(hear) {
      const worker = first ?? new Worker(address);
      first = undefined;
      return inWorker(worker, hear);
    },
  };
}

/**
 * Keeps orders until the source is known, so that the first picture need not wait for that.
 * @param {() => Promise<WorkerSource>} find
 * @returns {WorkerSource}
 */
export function promisedSource(find) {
  /** @type {WorkerSource | undefined} */
  let found;
  return {
    start(hear) {
      if (found) return found.start(hear);
      const helper = find().then((source) => (found = source).start(hear));
      helper.catch((error) => hear({ kind: CRASH, bytes: messageOf(error) }));
      /** @param {(started: Helper) => void} use */
      const later = (use) => void helper.then(use, () => {});
      return { send: (order, transfer) => later(({ send }) => send(order, transfer)), end: () => later(({ end }) => end()) };
    },
  };
}
