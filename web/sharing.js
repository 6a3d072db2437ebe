// The browser's side of links and autosave. What to open and to save is decided in src/app/share.
import { messageOf, scriptText } from "./dom.js";
import { nextTurn } from "./next_turn.js";
import { pageWithState } from "./saved_page.js";

const AUTOSAVE_DELAY_MS = 400;

const pageAddress = () => location.href.split("#")[0];
// A reload that is under way when the link leaves the address comes back to the link, but without the mark.
// A link ends in its checksum.
const keyOfSpareMark = () => `toplab.mark.${location.hash.slice(-20)}`;

/**
 * Storage and history throw when they are blocked or full, as in a sandboxed frame.
 * @template T
 * @param {() => T} action
 * @param {T} otherwise
 */
function unlessRefused(action, otherwise) {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

/**
 * For plain http, and frames that may not use navigator.clipboard.
 * @param {string} text
 */
function copyByCommand(text) {
  /** @param {ClipboardEvent} event */
  const supply = (event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  addEventListener("copy", supply);
  const isCopied = document.execCommand("copy");
  removeEventListener("copy", supply);
  return isCopied;
}

/**
 * @param {() => Engine} engine
 * @param {Browser["download"]} download
 * @returns {SharingBrowser}
 */
export function sharingServices(engine, download) {
  return {
    pageAddress,
    markHistory(mark, keepsFragment) {
      const address = keepsFragment ? undefined : pageAddress();
      if (address && location.hash) unlessRefused(() => sessionStorage.setItem(keyOfSpareMark(), mark), undefined);
      unlessRefused(() => history.replaceState({ toplab: mark }, "", address), undefined);
    },
    openTab(address) {
      // With "noopener", a blocked tab could not be told from an open one.
      const tab = unlessRefused(() => open(address, "_blank"), null);
      if (tab) unlessRefused(() => (tab.opener = null), null);
      // Not at once, since the engine may be in the middle of a frame.
      else queueMicrotask(() => engine().offerLinkInstead("New tabs are blocked here.", address));
    },
    copyText(text) {
      const written = navigator.clipboard?.writeText(text) ?? Promise.reject();
      written.then(() => true, () => copyByCommand(text)).then((isCopied) => engine().copyEnded(isCopied));
    },
    savePage(title, state) {
      pageWithState(state).then(
        (page) => download(`${title}.html`, "text/html", page),
        (error) => engine().warn(`The page could not be saved: ${messageOf(error)}.`),
      );
    },
    storedKeys: () => unlessRefused(() => Object.keys(localStorage), []),
    stored: (key) => unlessRefused(() => localStorage.getItem(key) ?? "", ""),
    store: (key, utf8) =>
      unlessRefused(() => {
        if (utf8.length > 0) localStorage.setItem(key, new TextDecoder().decode(utf8));
        else localStorage.removeItem(key);
        return true;
      }, false),
    uniqueName: () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36),
  };
}

/**
 * Returns what to call after anything may have changed. An idle page has no timer.
 * @param {() => Engine} engine
 */
export function autosaveTimer(engine) {
  let isDue = false;
  async function save() {
    isDue = false;
    if (!engine().prepareAutosave()) return;
    do await nextTurn();
    while (engine().goOnSaving());
  }
  return () => {
    if (!isDue) setTimeout(save, AUTOSAVE_DELAY_MS);
    isDue = true;
  };
}

/**
 * Opens what the address asks for, now and whenever it changes, and saves on the way out.
 * @param {Engine} engine
 */
export function followAddress(engine) {
  /** @param {boolean} isReload */
  function arrive(isReload) {
    const link = location.hash.slice(1) || scriptText("saved-state");
    const spareMark = isReload ? unlessRefused(() => sessionStorage.getItem(keyOfSpareMark()), null) : null;
    engine.arrive(link, String(history.state?.toplab ?? spareMark ?? ""), isReload);
  }
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  arrive(navigation?.type === "reload");
  addEventListener("popstate", () => arrive(false));
  addEventListener("pagehide", () => engine.autosave());
  document.addEventListener("visibilitychange", () => engine.autosave());
}
