/**
 * An element of index.html.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function element(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no #${id}`);
  return found;
}

/** @param {string} id */
export const scriptText = (id) => element(id, HTMLScriptElement).text;

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
