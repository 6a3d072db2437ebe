import { call, publicApi, reply } from "./api.js";
import { element, messageOf, scriptText } from "./dom.js";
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

async function compileModule() {
  if (typeof WebAssembly !== "object") throw new Error("WebAssembly is missing or turned off");
  const packed = atob(scriptText("module-bytes"));
  const bytes = new Uint8Array(packed.length);
  for (let index = 0; index < packed.length; index++) bytes[index] = packed.charCodeAt(index);
  const unpacked = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

async function start() {
  const module = await compileModule();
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
  engine = await instantiate(module, browser, canvas);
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
