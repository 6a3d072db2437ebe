import { partText } from "./parts.js";

/** @param {string} base64 */
function decoded(base64) {
  const { fromBase64 } = /** @type {{fromBase64?(text: string): Uint8Array<ArrayBuffer>}} */ (Uint8Array);
  if (fromBase64) return fromBase64(base64);
  const packed = atob(base64);
  const bytes = new Uint8Array(packed.length);
  for (let index = 0; index < packed.length; index++) bytes[index] = packed.charCodeAt(index);
  return bytes;
}

/** @param {string} id Of the part that holds it, gzipped and in base64. */
export async function compileModule(id) {
  const bytes = decoded(await partText(id));
  const unpacked = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  // As a stream, it is checked on other threads while it is unpacked.
  return WebAssembly.compileStreaming(new Response(unpacked, { headers: { "content-type": "application/wasm" } }));
}
