import { messageOf, scriptText } from "./dom.js";

// As in WorkerMessage of src/platform/worker_executor.hpp.
const PROGRESS = 0;
export const CRASH = 3;

// A cancelled task that ends within this time spares its worker from being replaced.
const GRACE_MS = 40;

/**
 * The Web Workers behind WorkerExecutor, each started when it is first needed.
 * @param {WebAssembly.Module} module
 * @param {() => Engine} engine
 * @returns {Pick<Browser, "startTask" | "abandonTask">}
 */
export function workerPool(module, engine) {
  const source = [scriptText("engine-source"), "\n", scriptText("worker-source")];
  const url = URL.createObjectURL(new Blob(source, { type: "text/javascript" }));
  /** @type {(Worker | undefined)[]} */
  const workers = [];
  /** @type {number[]} */
  const deadlines = [];

  /** @type {Engine["workerMessage"]} */
  function deliver(index, kind, bytes) {
    if (kind !== PROGRESS) clearTimeout(deadlines[index]);
    if (kind === CRASH) {
      workers[index]?.terminate();
      workers[index] = undefined;
    }
    engine().workerMessage(index, kind, bytes);
  }

  /** @param {number} index */
  function spawn(index) {
    const worker = new Worker(url);
    worker.onmessage = ({ data }) => {
      if (workers[index] === worker) deliver(index, data.kind, data.bytes);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      if (workers[index] === worker) deliver(index, CRASH, event.message || "it could not start");
    };
    worker.postMessage({ module });
    return worker;
  }

  return {
    startTask(index, entry, view) {
      const task = view.slice();
      try {
        (workers[index] ??= spawn(index)).postMessage({ entry, task }, [task.buffer]);
      } catch (error) {
        queueMicrotask(() => deliver(index, CRASH, messageOf(error)));
      }
    },
    abandonTask(index) {
      deadlines[index] = setTimeout(() => deliver(index, CRASH, "cancelled"), GRACE_MS);
    },
  };
}
