// window.toplab. The calls themselves are in src/app/api.

/** @type {Map<number, {resolve: (result: any) => void, reject: (error: Error) => void}>} */
const pending = new Map();
let lastId = 0;

/** @type {Browser["reply"]} */
export function reply(id, isError, text) {
  const call = pending.get(id);
  pending.delete(id);
  if (isError) call?.reject(new Error(text));
  else call?.resolve(JSON.parse(text));
}

/**
 * JSON would turn NaN into null, which means "use the default".
 * @param {string} key
 * @param {unknown} value
 */
const keepBadNumbers = (key, value) => (typeof value === "number" && !isFinite(value) ? String(value) : value);

/**
 * @param {Engine} engine
 * @param {string} name
 * @param {object} [options]
 * @param {string | Uint8Array} [bytes]
 * @returns {Promise<any>}
 */
export function call(engine, name, options, bytes = "") {
  return new Promise((resolve, reject) => {
    pending.set(++lastId, { resolve, reject });
    engine.beginCall(lastId, name, JSON.stringify(options ?? {}, keepBadNumbers), bytes);
  });
}

/** @param {unknown} source */
async function bytesOf(source) {
  if (typeof source === "string") return source;
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source && typeof source === "object") return JSON.stringify(source);
  throw new TypeError("open takes text, bytes, parsed JSON, or the name of a built-in instance.");
}

/**
 * A Blob refuses shared memory, so bytes are copied.
 * @param {string | Uint8Array} bytes
 */
const blobOf = (bytes) => new Blob([bytes.slice()]);

/**
 * A call takes one run of bytes, so a matrix follows the file, and the option gives its size.
 * @param {Engine} engine
 * @param {unknown} source
 * @param {{matrix?: unknown}} [options]
 */
async function openSource(engine, source, options) {
  const file = await bytesOf(source);
  if (options?.matrix === undefined || options.matrix === null) return call(engine, "open", options, file);
  const matrix = blobOf(await bytesOf(options.matrix));
  return call(engine, "open", { ...options, matrix: matrix.size }, await bytesOf(new Blob([blobOf(file), matrix])));
}

/**
 * The files of results follow each other as one run of bytes, and the option lists their sizes.
 * @param {Engine} engine
 * @param {{results?: unknown}} [options]
 */
async function compareWithResults(engine, options) {
  if (options?.results === undefined || options.results === null) return call(engine, "compare", options);
  const results = [];
  const blobs = [];
  for (const file of /** @type {any[]} */ ([options.results].flat())) {
    const blob = blobOf(await bytesOf(file?.content ?? file));
    blobs.push(blob);
    results.push({ name: String(file.name ?? "results"), size: blob.size });
  }
  return call(engine, "compare", { ...options, results }, await bytesOf(new Blob(blobs)));
}

/**
 * @param {Promise<Engine>} started
 * @param {{framesDrawn(): number, isFramePending(): boolean}} frames
 */
export function publicApi(started, frames) {
  /** @type {Engine | undefined} */
  let running;
  /** @param {string} name */
  const callOf = (name) => async (/** @type {object=} */ options) => call(await started, name, options);
  return {
    ready: started.then((engine) => void (running = engine)),
    /** @param {unknown} source @param {object} [options] */
    open: async (source, options) => openSource(await started, source, options),
    construct: callOf("construct"),
    /** @param {object} [options] */
    compare: async (options) => compareWithResults(await started, options),
    solve: callOf("solve"),
    document: callOf("document"),
    link: callOf("link"),
    widgets: () => (running ? JSON.parse(running.listWidgets()) : []),
    status: () => ({
      busy: !running || running.isBusy(),
      drawing: frames.isFramePending(),
      frames: frames.framesDrawn(),
      bytes: running?.bytesInUse() ?? 0,
    }),
  };
}
