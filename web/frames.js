/**
 * Draws frames on request only, so that an idle page costs nothing.
 * @param {HTMLCanvasElement} canvas
 * @param {() => Engine} engine
 */
export function frameLoop(canvas, engine) {
  let isRequested = false;
  let isContextLost = false;
  let drawn = 0;

  function draw() {
    isRequested = false;
    if (isContextLost) return;
    drawn += 1;
    if (engine().drawFrame()) requestFrame();
  }

  function requestFrame() {
    if (!isRequested) requestAnimationFrame(draw);
    isRequested = true;
  }

  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault(); // Or the browser never restores it.
    isContextLost = true;
  });
  canvas.addEventListener("webglcontextrestored", () => {
    isContextLost = false;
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
