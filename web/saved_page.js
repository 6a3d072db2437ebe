// Taken before anything has changed the page. Its scripts share their text with the copy.
const pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

/**
 * This page as one file that opens with `state`.
 * @param {string} state Letters, digits and a hyphen only.
 */
export function pageWithState(state) {
  const page = /** @type {HTMLElement} */ (pristine.cloneNode(true));
  page.querySelector("#saved-state")?.replaceChildren(state);
  return new TextEncoder().encode(`<!doctype html>\n${page.outerHTML}\n`);
}
