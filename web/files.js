import { pngOf } from "./png.js";

/** @param {string} fileName @param {Blob} content */
function save(fileName, content) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Files in, by the picker or by dropping them, and files out.
 * @param {() => Engine} engine
 * @returns {Pick<Browser, "chooseFiles" | "download" | "downloadAsPng">}
 */
export function fileTransfer(engine) {
  /** @param {File[]} files */
  async function open(files) {
    const buffers = await Promise.all(files.map((file) => file.arrayBuffer()));
    engine().openFiles(
      files.map((file) => file.name),
      buffers.map((buffer) => new Uint8Array(buffer)),
    );
  }

  addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("is-drop-target");
  });
  addEventListener("dragleave", () => document.body.classList.remove("is-drop-target"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    document.body.classList.remove("is-drop-target");
    open([...(event.dataTransfer?.files ?? [])]);
  });

  return {
    chooseFiles() {
      const picker = Object.assign(document.createElement("input"), { type: "file", multiple: true });
      picker.addEventListener("change", () => open([...(picker.files ?? [])]));
      picker.click();
    },
    download: (fileName, type, bytes) => save(fileName, new Blob([bytes.slice()], { type })),
    downloadAsPng: async (fileName, svg) => save(fileName, await pngOf(svg)),
  };
}
