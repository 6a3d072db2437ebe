// SDL takes the pointer and the keys from the canvas. This wakes the page for them, and corrects
// what SDL does badly in a browser.

// Pixels, lines and pages of WheelEvent.deltaMode, in notches of a mouse wheel.
const NOTCHES_PER_UNIT = [1 / 100, 1 / 3, 1];
const MOST_NOTCHES = 1.5;

/** @param {KeyboardEvent} event */
function belongsToBrowser(event) {
  const isShortcut = (event.ctrlKey || event.metaKey) && !/^(z|y|a|control|meta|shift)$/i.test(event.key);
  return isShortcut || event.key === "Tab" || event.altKey || /^F\d+$/.test(event.key);
}

/** SDL hears of resizes, but not of a move to a screen with another pixel ratio. */
function watchPixelRatio() {
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
    "change",
    () => {
      dispatchEvent(new UIEvent("resize"));
      watchPixelRatio();
    },
    { once: true },
  );
}

/**
 * Call it after the engine has started, so that these listeners run after SDL's.
 * @param {HTMLCanvasElement} canvas
 * @param {Engine} engine
 */
export function connectInput(canvas, engine) {
  /** @param {Event} event */
  const isOnCanvas = (event) => event.target instanceof Node && canvas.parentNode?.contains(event.target);
  /** @param {WheelEvent} event @param {number} delta */
  const notches = (event, delta) =>
    Math.max(-MOST_NOTCHES, Math.min(MOST_NOTCHES, delta * NOTCHES_PER_UNIT[event.deltaMode]));

  const keepFromSdl = { capture: true, passive: false };
  addEventListener(
    "wheel",
    (event) => {
      if (!isOnCanvas(event)) return;
      event.stopPropagation();
      event.preventDefault();
      engine.wheelTurned(notches(event, event.deltaX), notches(event, event.deltaY));
    },
    keepFromSdl,
  );
  addEventListener(
    "keydown",
    (event) => {
      if (isOnCanvas(event) && belongsToBrowser(event)) event.stopPropagation();
    },
    keepFromSdl,
  );
  canvas.addEventListener("pointerdown", () => {
    canvas.focus({ preventScroll: true });
    engine.settleInput(); // A control must be hovered before it can be pressed.
  });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());

  for (const type of ["mousedown", "mouseup", "touchstart", "touchend", "keydown", "keyup"]) {
    addEventListener(type, (event) => (isOnCanvas(event) ? engine.settleInput() : engine.update()));
  }
  for (const type of ["mousemove", "mouseleave", "touchmove", "touchcancel"]) {
    canvas.addEventListener(type, () => engine.update());
  }
  addEventListener("resize", () => engine.update());
  watchPixelRatio();
}
