// Keeps opened instances in IndexedDB, so that they are still in the picker after a reload.
import { messageOf } from "./dom.js";
import { nextTurn, SLICE_BYTES } from "./next_turn.js";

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

  /** @param {(Uint8Array | Blob)[]} documents */
  async function restore(documents) {
    let bytesInTurn = 0;
    for (const stored of documents) {
      const bytes = stored instanceof Blob ? new Uint8Array(await stored.arrayBuffer()) : stored;
      for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
        const slice = bytes.subarray(at, at + SLICE_BYTES);
        engine().restoreInstance(slice, bytes.length);
        if ((bytesInTurn += slice.length) < SLICE_BYTES) continue;
        bytesInTurn = 0;
        await nextTurn();
      }
    }
  }

  /** @type {Map<string, Blob[]>} */
  const arriving = new Map();

  return {
    keepInstance(key, part, isLast) {
      const bytes = part.slice();
      const before = arriving.get(key) ?? [];
      if (!isLast) return void arriving.set(key, [...before, new Blob([bytes])]);
      arriving.delete(key);
      // A Blob is stored without a copy, but Safari's private windows refuse it.
      const whole = before.length > 0 ? new Blob([...before, bytes]) : bytes;
      transact("readwrite", (store) => store.put(whole, key)).catch(report);
    },
    forgetInstance(key) {
      arriving.delete(key);
      transact("readwrite", (store) => store.delete(key)).catch(report);
    },
    fetchInstances() {
      // Blocked storage is worth a notice only once there is something to keep.
      transact("readonly", (store) => store.getAll())
        .then(restore, () => {})
        .catch((error) => engine().warn(`An instance from an earlier visit cannot be read: ${messageOf(error)}`));
    },
  };
}
