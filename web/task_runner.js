import { messageOf } from "./dom.js";
import { instantiate } from "./instantiate.js";

// As in WorkerMessage of src/platform/worker_side.hpp.
export const PROGRESS = 0;
export const CRASH = 3;

/** @param {Uint8Array[]} parts */
function joined(parts) {
  if (parts.length === 1) return parts[0];
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/**
 * A worker's work. Its first order is the compiled module, and each later one a task.
 * @param {(report: WorkerReport) => void} send
 * @returns {(order: WorkerOrder) => Promise<void>}
 */
export function taskRunner(send) {
  /** @type {WorkerBrowser} */
  const browser = { post: (kind, view) => send({ kind, bytes: view.slice() }) };
  /** @type {Promise<Engine>} */
  let engine;
  return async (order) => {
    try {
      if ("module" in order) engine = instantiate(createEngine, order.module, browser);
      // Started for each task, so that its memory is given back afterwards.
      else if ("bounds" in order) (await instantiate(createBounds, order.bounds, browser)).runTask(joined(order.parts));
      else (await engine).runTask(order.entry, joined(order.parts));
    } catch (error) {
      send({ kind: CRASH, bytes: messageOf(error) });
    }
  };
}
