// Keeps opened instances in IndexedDB, so that they are still in the picker after a reload.
import { messageOf } from "./dom.js";

const STORE = "instances";

/** @returns {Promise<IDBDatabase>} */
function openDatabase() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("toplab-instances");
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * @param {() => Engine} engine
 * @returns {Pick<Browser, "keepInstance" | "forgetInstance" | "fetchInstances">}
 */
export function instanceStore(engine) {
  /** @type {Promise<IDBDatabase> | undefined} */
  let opened;

  /**
   * @param {IDBTransactionMode} mode
   * @param {(store: IDBObjectStore) => IDBRequest} act
   * @returns {Promise<any>}
   */
  async function transact(mode, act) {
    const transaction = (await (opened ??= openDatabase())).transaction(STORE, mode);
    const request = act(transaction.objectStore(STORE));
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  }

  /** @param {unknown} error */
  function report(error) {
    const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
    const cause = isFull ? "is full" : `cannot be used (${messageOf(error)})`;
    engine().warn(`The browser's storage ${cause}, so your files will not be here after a reload.`);
  }

  return {
    keepInstance(key, bytes) {
      const copy = bytes.slice();
      transact("readwrite", (store) => store.put(copy, key)).catch(report);
    },
    forgetInstance(key) {
      transact("readwrite", (store) => store.delete(key)).catch(report);
    },
    fetchInstances() {
      // Blocked storage is worth a notice only once there is something to keep.
      transact("readonly", (store) => store.getAll()).then(
        (documents) => documents.length > 0 && engine().restoreInstances(documents),
        () => {},
      );
    },
  };
}
