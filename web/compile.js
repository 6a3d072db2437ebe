import { partText } from "./parts.js";

/** @param {string} id Of the part that holds it, gzipped and in base64. */
export async function compileModule(id) {
  const packed = atob(await partText(id));
  const bytes = new Uint8Array(packed.length);
  for (let index = 0; index < packed.length; index++) bytes[index] = packed.charCodeAt(index);
  const unpacked = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}
