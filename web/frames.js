import { element } from "./dom.js";

const MIRROR_DELAY_MS = 150;
const MOST_MS_TO_PAINT = 500;

/** A hidden tab paints nothing, and does not wait for that. */
export function afterNextPaint() {
  return new Promise((resolve) => {
    // The second frame begins once the first is on the screen.
    requestAnimationFrame(() => requestAnimationFrame(resolve));
    setTimeout(resolve, MOST_MS_TO_PAINT);
  });
}

/**
 * Draws frames on request only, so that an idle page costs nothing.
 * @param {HTMLCanvasElement} canvas
 * @param {() => Engine} engine
 * @param {() => void} refreshMirror
 */
export function frameLoop(canvas, engine, refreshMirror) {
  let isRequested = false;
  let isContextLost = false;
  let isMirrorDue = false;
  let drawn = 0;

  function draw() {
    isRequested = false;
    if (isContextLost) return;
    drawn += 1;
    if (engine().drawFrame()) requestFrame();
    if (!isMirrorDue) setTimeout(updateMirror, MIRROR_DELAY_MS);
    isMirrorDue = true;
  }

  function updateMirror() {
    isMirrorDue = false;
    refreshMirror();
  }

  function requestFrame() {
    if (!isRequested) requestAnimationFrame(draw);
    isRequested = true;
  }

  const lossNotice = element("lost", HTMLDivElement);
  element("save-work", HTMLButtonElement).addEventListener("click", () => engine().savePage());
  element("reload", HTMLButtonElement).addEventListener("click", () => location.reload());
  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault(); // Or the browser never restores it.
    isContextLost = true;
    lossNotice.hidden = false;
  });
  canvas.addEventListener("webglcontextrestored", () => {
    isContextLost = false;
    lossNotice.hidden = true;
    engine().restoreContext();
  });

  return {
    requestFrame,
    /** @param {number} seconds */
    wakeAfter(seconds) {
      setTimeout(() => engine().update(), seconds * 1000);
    },
    framesDrawn: () => drawn,
    isFramePending: () => isRequested,
  };
}
