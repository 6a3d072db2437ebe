// A worker's entry. Its first message is the compiled module, and each later one a task.
import { messageOf } from "./dom.js";
import { instantiate } from "./instantiate.js";
import { CRASH } from "./workers.js";

/** @type {WorkerBrowser} */
const browser = {
  post(kind, view) {
    const bytes = view.slice();
    postMessage({ kind, bytes }, { transfer: [bytes.buffer] });
  },
};

/** @type {Promise<Engine>} */
let engine;

onmessage = async ({ data }) => {
  try {
    if (data.module) engine = instantiate(createEngine, data.module, browser);
    // Started for each task, so that its memory is given back afterwards.
    else if (data.bounds) (await instantiate(createBounds, data.bounds, browser)).runTask(data.task);
    else (await engine).runTask(data.entry, data.task);
  } catch (error) {
    postMessage({ kind: CRASH, bytes: messageOf(error) });
  }
};
