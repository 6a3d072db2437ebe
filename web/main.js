import { call, publicApi, reply } from "./api.js";
import { compileModule } from "./compile.js";
import { element, messageOf } from "./dom.js";
import { fileTransfer } from "./files.js";
import { afterNextPaint, frameLoop } from "./frames.js";
import { connectInput } from "./input.js";
import { instanceStore } from "./instance_store.js";
import { instantiate } from "./instantiate.js";
import { accessibleMirror } from "./mirror.js";
import { keepForOffline } from "./offline.js";
import { SiteError, isFramed, policyAdvice, requireStyles, requireWebAssembly } from "./policy.js";
import { printSheet } from "./print.js";
import { screenServices } from "./screen.js";
import { autosaveTimer, followAddress, sharingServices } from "./sharing.js";
import { textInput } from "./text_input.js";
import { typesetter } from "./typesetter.js";
import { findWorkerSource, promisedSource } from "./worker_source.js";
import { workerPool } from "./workers.js";

const MOST_WORKERS = 16;

const canvas = element("canvas", HTMLCanvasElement);
const status = element("status", HTMLParagraphElement);
/** @type {Engine} */
let engine;
const getEngine = () => engine;
const mirror = accessibleMirror(getEngine);
const frames = frameLoop(canvas, getEngine, mirror.refresh);

async function start() {
  requireStyles(canvas);
  requireWebAssembly();
  /** @type {ReturnType<typeof findWorkerSource> | undefined} */
  let finding;
  const findWorkers = () => (finding ??= findWorkerSource());
  const module = await compileModule("module-bytes");
  const darkScheme = matchMedia("(prefers-color-scheme: dark)");
  const files = fileTransfer(getEngine);
  const saveSoon = autosaveTimer(getEngine);
  /** @type {Browser} */
  const browser = {
    cores: Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS),
    isFramed,
    prefersDark: () => darkScheme.matches,
    requestFrame() {
      frames.requestFrame();
      saveSoon();
    },
    wakeAfter: frames.wakeAfter,
    reply,
    print: (html) => printSheet(html, engine),
    ...workerPool(module, promisedSource(findWorkers), getEngine),
    ...screenServices(getEngine),
    ...files,
    ...sharingServices(getEngine, files.download),
    ...textInput(canvas, getEngine, mirror.focusCurrentControl),
    ...typesetter(),
    ...instanceStore(getEngine),
  };
  engine = await instantiate(createEngine, module, browser, canvas);
  const problem = engine.start();
  if (problem) throw new Error(problem);
  followAddress(engine);
  connectInput(canvas, engine);
  darkScheme.addEventListener("change", () => engine.update());
  engine.endStartUp();
  status.hidden = true;
  // Stored instances, and workers that no task needs, would only take a core from the first picture.
  await afterNextPaint();
  browser.fetchInstances();
  const { blockedSource } = await findWorkers();
  if (blockedSource) {
    browser.cores = 1;
    const effect = "the page stands still while it computes, and Stop cannot end a search";
    engine.warn(`Workers are blocked, so ${effect}. ${policyAdvice(`worker-src ${blockedSource}`)}.`);
  }
  await call(engine, "idle");
  keepForOffline();
  return engine;
}

// The styles that hide it may be blocked.
element("blocked", HTMLParagraphElement).hidden = true;
const started = start();
started.catch((error) => {
  const advice = error instanceof SiteError ? "" : " It needs a current browser with WebAssembly and WebGL 2.";
  status.textContent = `TOP Lab could not start: ${messageOf(error)}.${advice}`;
});
Object.assign(window, { toplab: publicApi(started, frames) });
