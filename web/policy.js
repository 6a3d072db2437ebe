// What the site around the page may forbid.

/** A fault of the site, which another browser would not mend. */
export class SiteError extends Error {}

/** @param {string} directive */
export const policyAdvice = (directive) => `The site's Content-Security-Policy must allow "${directive}"`;

export const isFramed = window.parent !== window;

/** @param {HTMLCanvasElement} canvas */
export function requireStyles(canvas) {
  // A frame that is not displayed may have no styles worked out.
  if (getComputedStyle(canvas)?.position !== "static") return;
  const source = document.querySelector("link#style") ? "'self'" : "'unsafe-inline'";
  throw new SiteError(`its styles are blocked. ${policyAdvice(`style-src ${source}`)}`);
}

export function requireWebAssembly() {
  if (typeof WebAssembly !== "object") throw new Error("WebAssembly is missing or turned off");
  try {
    const empty = new WebAssembly.Module(new TextEncoder().encode("\0asm\x01\0\0\0"));
    new WebAssembly.Instance(empty); // Safari objects only here.
  } catch {
    throw new SiteError(`WebAssembly is blocked. ${policyAdvice("script-src 'wasm-unsafe-eval'")}`);
  }
}

/**
 * A browser drops a forbidden download in silence, and only frames of the same origin can be asked.
 * @returns {boolean | undefined}
 */
export function mayDownload() {
  for (let inner = /** @type {Window} */ (window); inner.parent !== inner; inner = inner.parent) {
    let sandbox;
    try {
      if (!inner.frameElement) return undefined;
      sandbox = inner.frameElement.getAttribute("sandbox");
    } catch {
      return undefined;
    }
    if (sandbox !== null && !/\ballow-downloads\b/i.test(sandbox)) return false;
  }
  // A page without an origin was sandboxed by a header.
  return origin === "null" && location.protocol.startsWith("http") ? undefined : true;
}
