import { fetchText, pageParsed } from "./parts.js";

// Taken before the engine has changed the page. Its parts share their text with the copy.
const pristine = pageParsed.then(() => {
  const page = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
  delete page.dataset.scripts;
  page.querySelector("#blocked")?.removeAttribute("hidden");
  // The file's last line break is parsed into the body, and would add up from save to save.
  const last = page.querySelector("body")?.lastChild;
  if (last instanceof Text) last.remove();
  return page;
});

/**
 * Turns the hosted form into the single file.
 * @param {HTMLElement} page
 */
async function takeInParts(page) {
  const sheet = page.querySelector("link#style");
  const icon = page.querySelector("link[rel=icon]");
  if (!(sheet instanceof HTMLLinkElement && icon instanceof HTMLLinkElement)) return;
  for (const link of page.querySelectorAll("link[rel=manifest], link[rel=apple-touch-icon]")) link.remove();
  sheet.replaceWith(Object.assign(document.createElement("style"), { textContent: await fetchText(sheet.href) }));
  icon.href = `data:image/svg+xml,${encodeURIComponent(await fetchText(icon.href))}`;
  for (const script of page.querySelectorAll("script")) {
    if (script.src) script.text = await fetchText(script.src);
    script.removeAttribute("src");
    delete script.dataset.start;
  }
  for (const { dataset, content } of page.querySelectorAll("template")) {
    if (dataset.src) content.replaceChildren(await fetchText(dataset.src));
    delete dataset.src;
  }
}

/**
 * This page as one file that opens with `state`.
 * @param {string} state Letters, digits and a hyphen only.
 */
export async function pageWithState(state) {
  const page = /** @type {HTMLElement} */ ((await pristine).cloneNode(true));
  await takeInParts(page);
  page.querySelector("#saved-state")?.replaceChildren(state);
  return new TextEncoder().encode(`<!doctype html>\n${page.outerHTML}\n`);
}
