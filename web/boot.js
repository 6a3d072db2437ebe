// Runs before anything is drawn. Without it, the page says that its scripts are blocked.
document.documentElement.dataset.scripts = "allowed";

try {
  void localStorage; // The browser then fetches the autosaves while the page is parsed.
} catch {
  // The engine says so once there is something to save.
}

addEventListener(
  "error",
  ({ target }) => {
    if (!(target instanceof HTMLScriptElement)) return;
    document.getElementById("status")?.replaceChildren(`TOP Lab could not start: ${target.src} did not load.`);
  },
  { capture: true },
);
