import { isFramed } from "./policy.js";

const NEXT_USE = ["pointerdown", "keydown"];
const MOST_MS_TO_BEGIN = 1000;

function removeSheet() {
  document.getElementById("sheet")?.remove();
  document.documentElement.classList.remove("has-sheet");
  for (const type of NEXT_USE) removeEventListener(type, removeSheet, true);
}

/**
 * A sandbox ignores print() in silence.
 * @param {Engine} engine
 */
function watchForRefusal(engine) {
  const timer = setTimeout(() => engine.offerLinkInstead("This frame may not print.", ""), MOST_MS_TO_BEGIN);
  addEventListener("beforeprint", () => clearTimeout(timer), { once: true });
}

/**
 * Prints a sheet in place of the page. Phones print no hidden frame, and
 * do not say when they are done, so the sheet is part of the page until that is used again.
 * @param {string} html From the engine, which escapes every name.
 * @param {Engine} engine
 */
export function printSheet(html, engine) {
  removeSheet();
  document.documentElement.classList.add("has-sheet");
  document.body.append(Object.assign(document.createElement("article"), { id: "sheet", innerHTML: html }));
  // The dialog blocks, which it must not do in the middle of a frame.
  setTimeout(() => {
    if (isFramed) watchForRefusal(engine);
    print();
    for (const type of NEXT_USE) addEventListener(type, removeSheet, true);
  });
}
