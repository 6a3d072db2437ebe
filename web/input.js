// SDL takes the mouse and the keys from the canvas. This wakes the page for them, and corrects
// what SDL does badly in a browser.
import { isFramed } from "./policy.js";

// As in FingerPhase of src/platform/touch_input.hpp.
const FINGER_PHASES = /** @type {const} */ (["touchstart", "touchmove", "touchend", "touchcancel"]);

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
      const [across, down] = [notches(event, event.deltaX), notches(event, event.deltaY)];
      if (engine.wheelTurned(across, down, event.ctrlKey || event.metaKey)) event.preventDefault();
    },
    keepFromSdl,
  );
  // SDL would claim every swipe, even one that should scroll the page around this one.
  document.body.classList.toggle("is-framed", isFramed);
  for (const [phase, type] of FINGER_PHASES.entries()) {
    addEventListener(
      type,
      (event) => {
        if (event.target !== canvas) return;
        event.stopPropagation();
        for (const { identifier, clientX, clientY } of event.changedTouches) {
          const isOurs = engine.fingerMoved(phase, identifier, clientX, clientY, event.timeStamp);
          if (isOurs && event.cancelable) event.preventDefault();
        }
      },
      keepFromSdl,
    );
  }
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

  for (const type of ["mousedown", "mouseup", "keydown", "keyup"]) {
    addEventListener(type, (event) => (isOnCanvas(event) ? engine.settleInput() : engine.update()));
  }
  for (const type of ["mousemove", "mouseleave"]) {
    canvas.addEventListener(type, () => engine.update());
  }
  addEventListener("resize", () => engine.update());
  watchPixelRatio();
}
