import { compileModule } from "./compile.js";
import { messageOf, scriptText } from "./dom.js";

// As in WorkerMessage of src/platform/worker_executor.hpp.
const PROGRESS = 0;
export const CRASH = 3;

// As in entryOf of src/jobs/tasks/task_group.hpp.
const IN_BOUNDS_MODULE = 0;

// A cancelled task that ends within this time spares its worker from being replaced.
const GRACE_MS = 40;

/**
 * The Web Workers behind WorkerExecutor, each started when it is first needed.
 * @param {WebAssembly.Module} module
 * @param {() => Engine} engine
 * @returns {Pick<Browser, "startTask" | "abandonTask">}
 */
export function workerPool(module, engine) {
  const source = ["engine-source", "bounds-source", "worker-source"].map((id) => `${scriptText(id)}\n`);
  const url = URL.createObjectURL(new Blob(source, { type: "text/javascript" }));
  /** @type {(Worker | undefined)[]} */
  const workers = [];
  /** @type {number[]} */
  const deadlines = [];
  /** @type {Promise<WebAssembly.Module> | undefined} */
  let boundsModule;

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

  /**
   * @param {number} index
   * @param {Worker} worker
   * @param {Uint8Array} task
   */
  async function startBounds(index, worker, task) {
    try {
      worker.postMessage({ bounds: await (boundsModule ??= compileModule("bounds-bytes")), task });
    } catch (error) {
      if (workers[index] === worker) deliver(index, CRASH, messageOf(error));
    }
  }

  return {
    startTask(index, entry, view) {
      const task = view.slice();
      try {
        const worker = (workers[index] ??= spawn(index));
        if (entry === IN_BOUNDS_MODULE) void startBounds(index, worker, task);
        else worker.postMessage({ entry, task }, [task.buffer]);
      } catch (error) {
        queueMicrotask(() => deliver(index, CRASH, messageOf(error)));
      }
    },
    abandonTask(index) {
      deadlines[index] = setTimeout(() => deliver(index, CRASH, "cancelled"), GRACE_MS);
    },
  };
}
