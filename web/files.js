// Files in, by picker, drop or paste, and files out.
import { messageOf } from "./dom.js";
import { nextTurn, SLICE_BYTES } from "./next_turn.js";
import { pixelsOf, pngOf } from "./png.js";
import { mayDownload, policyAdvice } from "./policy.js";

/** @typedef {{path: string, file: File}} FoundFile */

// Only stops the walk through a huge folder. The engine holds the limit itself.
const MOST_FILES_TO_FIND = 20_000;

/**
 * @param {FileSystemEntry} entry
 * @param {FoundFile[]} found
 */
async function collect(entry, found) {
  if (found.length > MOST_FILES_TO_FIND) return;
  if (entry.isFile) {
    const fileEntry = /** @type {FileSystemFileEntry} */ (entry);
    const file = await new Promise((resolve, reject) => fileEntry.file(resolve, reject));
    found.push({ path: entry.fullPath.slice(1), file });
    return;
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const child of batch) await collect(child, found);
  }
}

/**
 * Chromium refuses to read entries for a page opened from disk, but offers handles instead.
 * @param {FileSystemHandle} handle
 * @param {string} path
 * @param {FoundFile[]} found
 */
async function collectByHandle(handle, path, found) {
  if (found.length > MOST_FILES_TO_FIND) return;
  if (handle instanceof FileSystemFileHandle) {
    found.push({ path, file: await handle.getFile() });
    return;
  }
  const folder = /** @type {FileSystemHandle & {values(): AsyncIterable<FileSystemHandle>}} */ (handle);
  for await (const child of folder.values()) await collectByHandle(child, `${path}/${child.name}`, found);
}

/** @param {FileList | null} files */
const listed = (files) => [...(files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));

/** @param {string} text */
const pasted = (text) => [{ path: "Pasted text", file: new File([text], "") }];

/**
 * The transfer can be read only until the first await.
 * @param {DataTransfer} transfer
 */
async function droppedFiles(transfer) {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry());
  if (!entries.some((entry) => entry?.isDirectory)) {
    return transfer.files.length > 0 ? listed(transfer.files) : pasted(transfer.getData("text/plain"));
  }
  /** @type {FoundFile[]} */
  const found = [];
  /** @type {(DataTransferItem & {getAsFileSystemHandle?(): Promise<FileSystemHandle | null>})[]} */
  const items = [...transfer.items];
  const handles = location.protocol === "file:" ? items.map((item) => item.getAsFileSystemHandle?.()) : [];
  for (const [index, entry] of entries.entries()) {
    const handle = await handles[index];
    if (handle) await collectByHandle(handle, handle.name, found);
    else if (entry) await collect(entry, found);
  }
  return found;
}

/**
 * @param {FoundFile[]} found
 * @param {Engine} engine
 */
async function handOver(found, engine) {
  let areWhole = false;
  try {
    for (const { path, file } of found) {
      engine.beginFile(path, file.size);
      for (let at = 0; at < file.size; at += SLICE_BYTES) {
        engine.continueFile(new Uint8Array(await file.slice(at, at + SLICE_BYTES).arrayBuffer()));
      }
    }
    areWhole = true;
  } finally {
    engine.endFiles(areWhole);
  }
}

/**
 * @param {() => Engine} engine
 * @returns {Pick<Browser, "chooseFiles" | "chooseFolder" | "openClipboard" | "download" | "downloadAsPng" | "rasterise">}
 */
export function fileTransfer(engine) {
  // The engine takes one drop at a time.
  let lastDrop = Promise.resolve();

  /** @param {FoundFile[] | Promise<FoundFile[]>} finding */
  async function open(finding) {
    try {
      const found = await finding;
      const size = found.reduce((sum, { file }) => sum + file.size, 0);
      if (!engine().admitsFiles(found.length, size)) return;
      await (lastDrop = lastDrop.catch(() => {}).then(() => handOver(found, engine())));
    } catch (error) {
      engine()?.warn(`The browser could not read that: ${messageOf(error)}`);
    }
  }

  /** @param {string} fileName @param {Blob} content */
  function save(fileName, content) {
    const href = URL.createObjectURL(content);
    const isAllowed = mayDownload();
    if (isAllowed !== false) Object.assign(document.createElement("a"), { href, download: fileName }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    // Not at once, since the engine may be in the middle of a frame.
    if (!isAllowed) queueMicrotask(() => engine().doubtDownload(fileName, isAllowed === false));
  }

  /** @param {boolean} webkitdirectory */
  function choose(webkitdirectory) {
    const picker = Object.assign(document.createElement("input"), { type: "file", multiple: true, webkitdirectory });
    picker.addEventListener("change", () => open(listed(picker.files)));
    // Safari may throw away a picker that is not in the page, and the chosen files with it.
    document.getElementById("picker")?.remove();
    document.body.append(Object.assign(picker, { id: "picker", hidden: true }));
    picker.click();
  }

  addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("is-drop-target");
  });
  addEventListener("dragleave", () => document.body.classList.remove("is-drop-target"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    document.body.classList.remove("is-drop-target");
    if (event.dataTransfer) open(droppedFiles(event.dataTransfer));
  });
  addEventListener("paste", (event) => {
    const isInField = event.target instanceof HTMLElement && event.target.matches("input:focus, textarea:focus");
    if (isInField || !event.clipboardData) return;
    event.preventDefault();
    // Spreadsheets put a picture of the cells beside their text.
    const text = event.clipboardData.getData("text/plain");
    const files = listed(event.clipboardData.files);
    open(files.length > 0 && !text.includes("\t") ? files : pasted(text));
  });

  let lastDrawing = Promise.resolve();

  return {
    chooseFiles: () => choose(false),
    chooseFolder: () => choose(true),
    async openClipboard() {
      try {
        open(pasted(await navigator.clipboard.readText()));
      } catch {
        engine().warn("The browser does not let the page read the clipboard. Press Ctrl+V (⌘V on a Mac) instead.");
      }
    },
    download: (fileName, type, bytes) => save(fileName, new Blob([bytes.slice()], { type })),
    downloadAsPng(fileName, svg) {
      pngOf(svg).then(
        (png) => save(fileName, png),
        () => engine().warn(`The browser would not draw the PNG. Export the SVG instead. ${policyAdvice("img-src blob:")}.`),
      );
    },
    rasterise(svg, width, height) {
      lastDrawing = lastDrawing
        // A chain of pictures can keep the browser from ever turning to other work.
        .then(nextTurn)
        .then(() => pixelsOf(svg, width, height))
        .catch(() => {
          engine().warn(`The browser would not draw the animation. ${policyAdvice("img-src blob:")}.`);
          return new Uint8Array();
        })
        .then((pixels) => engine().receivePixels(pixels));
    },
  };
}
