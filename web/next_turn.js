/** As much as is handed to the engine in one turn. */
export const SLICE_BYTES = 1 << 20;

const channel = new MessageChannel();
/** @type {(() => void)[]} */
const waiting = [];
channel.port1.onmessage = () => waiting.shift()?.();

/**
 * Lets the browser do other work. A timer would wait for a second in a hidden tab.
 * @returns {Promise<void>}
 */
export function nextTurn() {
  channel.port2.postMessage(null);
  return new Promise((resolve) => waiting.push(resolve));
}
