/**
 * Starts a compiled module, in the page or in a worker.
 * @template Exports
 * @param {ModuleFactory<Exports>} create
 * @param {WebAssembly.Module} module
 * @param {Browser | WorkerBrowser} browser
 * @param {HTMLCanvasElement} [canvas]
 * @returns {Promise<Exports>}
 */
export function instantiate(create, module, browser, canvas) {
  return new Promise((resolve, reject) => {
    create({
      browser,
      canvas,
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports).then(receive).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}
