import { median } from "./statistics.js";

/** Runs in the page before it loads, and times every callback that the main thread runs. */
export function timeCallbacks() {
  window.timings = { frames: [], tasks: [] };
  const timed = (callback, list) => (...values) => {
    const began = performance.now();
    callback(...values);
    window.timings[list].push(performance.now() - began);
  };
  const { requestAnimationFrame, setTimeout } = window;
  window.requestAnimationFrame = (callback) => requestAnimationFrame(timed(callback, "frames"));
  window.setTimeout = (callback, delay) => setTimeout(timed(callback, "tasks"), delay);
  const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
  Object.defineProperty(Worker.prototype, "onmessage", {
    set(callback) {
      set.call(this, timed(callback, "tasks"));
    },
  });
}

export async function timingsDuring(lab, action) {
  await lab.idle();
  await lab.page.evaluate(() => (window.timings = { frames: [], tasks: [] }));
  await action();
  return lab.page.evaluate(() => window.timings);
}

export async function frameMsWhileHovering(lab, label) {
  const { frames } = await timingsDuring(lab, async () => {
    for (let step = 1; step < 16; step++) await lab.page.mouse.move(...(await lab.placeIn(label, step / 16, 0.4)));
  });
  return `${median(frames).toFixed(1)} ms`;
}
