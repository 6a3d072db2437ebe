/**
 * Full screen, and the user's wish for less motion.
 * @param {() => Engine} engine
 */
export function screenServices(engine) {
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  const isFullScreen = () => Boolean(document.fullscreenElement);
  document.addEventListener("fullscreenchange", () => engine().update());
  return {
    prefersReducedMotion: () => reducedMotion.matches,
    isFullScreen,
    /** @param {boolean} isOn */
    setFullScreen(isOn) {
      if (!document.fullscreenEnabled || isOn === isFullScreen()) return;
      const change = isOn ? document.documentElement.requestFullscreen() : document.exitFullscreen();
      change.catch(() => {}); // Refused without a click. Presentation mode then fills the window.
    },
  };
}
