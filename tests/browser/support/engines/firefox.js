// Firefox, through its own WebDriver BiDi: https://www.w3.org/TR/webdriver-bidi/
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import path from "node:path";
import WebSocket from "ws";

const PREFERENCES = {
  // Keeps it off the network.
  "network.dns.disabled": true,
  // Its list of graphics cards may rule out the software one.
  "webgl.force-enabled": true,
  "dom.ipc.processPrelaunch.enabled": false,
};

async function connect(address) {
  const socket = new WebSocket(`${address}/session`);
  await once(socket, "open");
  const waiting = new Map();
  socket.on("message", (text) => {
    const { id, result, error, message } = JSON.parse(text);
    if (error) waiting.get(id)?.reject(new Error(`${error}: ${message}`));
    else waiting.get(id)?.resolve(result);
  });
  const giveUp = () => waiting.forEach(({ reject }) => reject(new Error("Firefox has hung up")));
  socket.on("close", giveUp).on("error", giveUp);
  return (method, params) =>
    new Promise((resolve, reject) => {
      const id = waiting.size;
      waiting.set(id, { resolve, reject });
      socket.send(JSON.stringify({ id, method, params }), (error) => error && reject(error));
    });
}

/** @returns {Promise<import("./driven_page.js").Driver>} */
export async function startFirefox(desktop) {
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(path.join(desktop.home, "user.js"), lines.join(""));
  const words = ["--profile", desktop.home, "--remote-debugging-port", "0", "about:blank"];
  const send = await connect(await desktop.run(process.env.FIREFOX || "firefox-esr", words).says(/listening on (ws:\S+)\n/));
  const { capabilities } = await send("session.new", { capabilities: {} });
  const [{ context }] = (await send("browsingContext.getTree", {})).contexts;
  await send("browsingContext.setViewport", { context, viewport: { width: 1280, height: 720 } });
  const evaluate = (expression) => send("script.evaluate", { expression, target: { context }, awaitPromise: true });
  return {
    version: capabilities.browserVersion,
    navigate: (url) => send("browsingContext.navigate", { context, url, wait: "complete" }),
    async evaluate(expression) {
      const { result, exceptionDetails } = await evaluate(expression);
      if (exceptionDetails) throw new Error(exceptionDetails.text);
      return result.value;
    },
    perform: (actions) => send("input.performActions", { context, actions }),
    screenshot: async () => (await send("browsingContext.captureScreenshot", { context })).data,
  };
}
