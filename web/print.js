const SHEET_STYLE = `
  #sheet { display: none }
  @media print {
    html, body { overflow: visible; color-scheme: light; background: #ffffff; color: #1a1f2b }
    body > main { display: none }
    #sheet { display: block; font-size: 11pt }
    #sheet h1 { margin: 0; font-size: 16pt }
    #sheet h2 { font-size: 12pt; break-after: avoid }
    #sheet svg { display: block; width: 100%; height: auto }
    #sheet svg:first-of-type { max-height: 11cm }
    #sheet table { width: 100%; border-collapse: collapse }
    #sheet :is(td, th) { padding: 2pt 12pt 2pt 0; border-top: 1px solid #d5d9e2; text-align: left }
    #sheet td:first-child { width: 8em; white-space: nowrap }
  }`;

const NEXT_USE = ["pointerdown", "keydown"];

function removeSheet() {
  document.getElementById("sheet")?.remove();
  for (const type of NEXT_USE) removeEventListener(type, removeSheet, true);
}

/**
 * Prints a sheet in place of the page. Phones print no hidden frame, and
 * do not say when they are done, so the sheet is part of the page until that is used again.
 * @param {string} html From the engine, which escapes every name.
 */
export function printSheet(html) {
  removeSheet();
  const innerHTML = `<style>${SHEET_STYLE}</style>${html}`;
  document.body.append(Object.assign(document.createElement("article"), { id: "sheet", innerHTML }));
  // The dialog blocks, which it must not do in the middle of a frame.
  setTimeout(() => {
    print();
    for (const type of NEXT_USE) addEventListener(type, removeSheet, true);
  });
}
