// The single file holds its parts. The hosted form names a file for each: see scripts/bundle.py.
import { element } from "./dom.js";
import { SiteError, policyAdvice } from "./policy.js";

const ADVICE_WITHOUT_ORIGIN =
  "This form needs a web server, and allow-same-origin in a sandbox. The single file needs neither";

/** The glue stands before the modules' long text, so that its checks need not wait for that. */
export const pageParsed = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));

/** @param {string} address */
export async function fetchText(address) {
  const response = await fetch(address).catch(() => {
    const advice = origin === "null" ? ADVICE_WITHOUT_ORIGIN : policyAdvice("connect-src 'self'");
    throw new SiteError(`${address} is out of reach or blocked. ${advice}`);
  });
  if (!response.ok) throw new SiteError(`the server answers ${response.status} for ${address}`);
  return response.text();
}

/** @param {string} id Of a template, whose text is parsed faster than a script's. */
export async function partText(id) {
  await pageParsed;
  const { dataset, content } = element(id, HTMLTemplateElement);
  return dataset.src ? fetchText(dataset.src) : (content.textContent ?? "");
}
