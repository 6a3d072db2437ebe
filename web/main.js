import { call, publicApi, reply } from "./api.js";
import { compileModule } from "./compile.js";
import { element, messageOf } from "./dom.js";
import { fileTransfer } from "./files.js";
import { frameLoop } from "./frames.js";
import { connectInput } from "./input.js";
import { instanceStore } from "./instance_store.js";
import { instantiate } from "./instantiate.js";
import { accessibleMirror } from "./mirror.js";
import { printSheet } from "./print.js";
import { screenServices } from "./screen.js";
import { autosaveTimer, followAddress, sharingServices } from "./sharing.js";
import { textInput } from "./text_input.js";
import { typesetter } from "./typesetter.js";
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
  const module = await compileModule("module-bytes");
  const darkScheme = matchMedia("(prefers-color-scheme: dark)");
  const files = fileTransfer(getEngine);
  const saveSoon = autosaveTimer(getEngine);
  /** @type {Browser} */
  const browser = {
    cores: Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS),
    prefersDark: () => darkScheme.matches,
    requestFrame() {
      frames.requestFrame();
      saveSoon();
    },
    wakeAfter: frames.wakeAfter,
    reply,
    print: printSheet,
    ...workerPool(module, getEngine),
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
  browser.fetchInstances();
  followAddress(engine);
  connectInput(canvas, engine);
  darkScheme.addEventListener("change", () => engine.update());
  await call(engine, "idle");
  status.hidden = true;
  return engine;
}

const started = start();
started.catch((error) => {
  status.textContent =
    `TOP Lab could not start: ${messageOf(error)}. ` +
    "It needs a current browser with WebAssembly and WebGL 2.";
});
Object.assign(window, { toplab: publicApi(started, frames) });
