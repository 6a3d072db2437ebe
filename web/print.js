const NEXT_USE = ["pointerdown", "keydown"];

function removeSheet() {
  document.getElementById("sheet")?.remove();
  document.documentElement.classList.remove("has-sheet");
  for (const type of NEXT_USE) removeEventListener(type, removeSheet, true);
}

/**
 * Prints a sheet in place of the page. Phones print no hidden frame, and
 * do not say when they are done, so the sheet is part of the page until that is used again.
 * @param {string} html From the engine, which escapes every name.
 */
export function printSheet(html) {
  removeSheet();
  document.documentElement.classList.add("has-sheet");
  document.body.append(Object.assign(document.createElement("article"), { id: "sheet", innerHTML: html }));
  // The dialog blocks, which it must not do in the middle of a frame.
  setTimeout(() => {
    print();
    for (const type of NEXT_USE) addEventListener(type, removeSheet, true);
  });
}
