import { compileModule } from "./compile.js";
import { messageOf } from "./dom.js";
import { nextTurn } from "./next_turn.js";
import { CRASH, PROGRESS } from "./task_runner.js";

/** @typedef {import("./worker_source.js").Helper} Helper */

// As in entryOf of src/jobs/tasks/task_group.hpp.
const IN_BOUNDS_MODULE = 0;

// A cancelled task that ends within this time spares its worker from being replaced.
const GRACE_MS = 40;
const MOST_SLICES_OF_KEPT_WORKER = 8;
// The page stalls while the browser frees a worker's memory, so that waits until the result is shown and stored.
const REST_MS = 5000;

/**
 * The Web Workers behind WorkerExecutor, each started when it is first needed.
 * @param {WebAssembly.Module} module
 * @param {import("./worker_source.js").WorkerSource} source
 * @param {() => Engine} engine
 * @returns {Pick<Browser, "startTask" | "abandonTask">}
 */
export function workerPool(module, source, engine) {
  /** @type {(Helper | undefined)[]} */
  const workers = [];
  /** @type {number[]} */
  const deadlines = [];
  /** @type {number[]} */
  const rests = [];
  /** @type {Promise<WebAssembly.Module> | undefined} */
  let boundsModule;
  /** @type {WeakSet<Helper>} Only their end gives back the memory that a large file took. */
  const bloated = new WeakSet();

  /** @param {number} index */
  function end(index) {
    workers[index]?.end();
    workers[index] = undefined;
  }

  /** @type {Engine["workerMessage"]} */
  function deliver(index, kind, bytes) {
    if (kind !== PROGRESS) clearTimeout(deadlines[index]);
    const worker = workers[index];
    if (kind === CRASH) end(index);
    else if (kind !== PROGRESS && worker && bloated.has(worker)) rests[index] = setTimeout(() => end(index), REST_MS);
    engine().workerMessage(index, kind, bytes);
  }

  /** @param {number} index */
  function spawn(index) {
    const worker = source.start(({ kind, bytes }) => {
      if (workers[index] === worker) deliver(index, kind, bytes);
    });
    worker.send({ module });
    return worker;
  }

  async function bounds() {
    try {
      return await (boundsModule ??= compileModule("bounds-bytes"));
    } catch (error) {
      boundsModule = undefined; // The network may be back next time.
      throw error;
    }
  }

  /**
   * @param {number} index
   * @param {Helper} worker
   * @param {number} entry
   * @param {Uint8Array<ArrayBuffer>} task
   * @param {boolean} hasBulk
   */
  async function send(index, worker, entry, task, hasBulk) {
    const parts = [task];
    while (hasBulk && parts.at(-1)?.length) {
      await nextTurn();
      if (workers[index] !== worker) return;
      parts.push(engine().nextSlice(index));
    }
    if (parts.length > MOST_SLICES_OF_KEPT_WORKER) bloated.add(worker);
    const order = entry === IN_BOUNDS_MODULE ? { bounds: await bounds(), parts } : { entry, parts };
    worker.send(order, parts.map(({ buffer }) => buffer));
  }

  return {
    startTask(index, entry, view, hasBulk) {
      /** @param {unknown} error */
      const crash = (error) => deliver(index, CRASH, messageOf(error));
      clearTimeout(rests[index]);
      try {
        const worker = (workers[index] ??= spawn(index));
        send(index, worker, entry, view.slice(), hasBulk).catch((error) => workers[index] === worker && crash(error));
      } catch (error) {
        queueMicrotask(() => crash(error));
      }
    },
    abandonTask(index) {
      deadlines[index] = setTimeout(() => deliver(index, CRASH, "cancelled"), GRACE_MS);
    },
  };
}
