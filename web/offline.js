import { isFramed } from "./policy.js";

/** Lets the hosted form open again without a network. A reader of a course page has not asked for that. */
export function keepForOffline() {
  if (isFramed || !document.querySelector("link[rel=manifest]") || origin === "null") return;
  // Where it is refused, the page still works while there is a network.
  navigator.serviceWorker?.register("service-worker.js").catch(() => {});
}
