/**
 * Starts the compiled module, in the page or in a worker.
 * @param {WebAssembly.Module} module
 * @param {Browser | WorkerBrowser} browser
 * @param {HTMLCanvasElement} [canvas]
 * @returns {Promise<Engine>}
 */
export function instantiate(module, browser, canvas) {
  return new Promise((resolve, reject) => {
    createEngine({
      browser,
      canvas,
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports).then(receive).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}
