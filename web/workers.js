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
  /** @type {Promise<WebAssembly.Module> | undefined} */
  let boundsModule;
  /** @type {WeakSet<Helper>} Only their end gives back the memory that a large file took. */
  const bloated = new WeakSet();

  /** @type {Engine["workerMessage"]} */
  function deliver(index, kind, bytes) {
    if (kind !== PROGRESS) clearTimeout(deadlines[index]);
    const worker = workers[index];
    if (worker && (kind === CRASH || (kind !== PROGRESS && bloated.has(worker)))) {
      worker.end();
      workers[index] = undefined;
    }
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

  /**
   * @param {number} index
   * @param {Helper} worker
   * @param {Uint8Array} task
   */
  async function startBounds(index, worker, task) {
    try {
      worker.send({ bounds: await (boundsModule ??= compileModule("bounds-bytes")), task });
    } catch (error) {
      boundsModule = undefined; // The network may be back next time.
      if (workers[index] === worker) deliver(index, CRASH, messageOf(error));
    }
  }

  /**
   * @param {number} index
   * @param {Helper} worker
   * @param {number} entry
   * @param {Uint8Array} task
   */
  async function startWithAttachments(index, worker, entry, task) {
    const attached = [];
    try {
      do {
        await nextTurn();
        if (workers[index] !== worker) return;
        attached.push(engine().attachedBytes(index));
      } while (attached.at(-1)?.length);
      if (attached.length > MOST_SLICES_OF_KEPT_WORKER) bloated.add(worker);
      worker.send({ entry, task, attached }, attached.map(({ buffer }) => buffer));
    } catch (error) {
      deliver(index, CRASH, messageOf(error));
    }
  }

  return {
    startTask(index, entry, view, hasAttachments) {
      const task = view.slice();
      try {
        const worker = (workers[index] ??= spawn(index));
        if (entry === IN_BOUNDS_MODULE) void startBounds(index, worker, task);
        else if (hasAttachments) void startWithAttachments(index, worker, entry, task);
        else worker.send({ entry, task }, [task.buffer]);
      } catch (error) {
        queueMicrotask(() => deliver(index, CRASH, messageOf(error)));
      }
    },
    abandonTask(index) {
      deadlines[index] = setTimeout(() => deliver(index, CRASH, "cancelled"), GRACE_MS);
    },
  };
}
