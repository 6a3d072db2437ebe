// WebKitGTK, through its WebDriver server: https://www.w3.org/TR/webdriver2/
import { once } from "node:events";
import { createServer } from "node:net";
import { eventually } from "./desktop.js";

/** The server cannot choose one itself. */
async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** @returns {Promise<import("./driven_page.js").Driver>} */
export async function startWebKit(desktop) {
  const port = await freePort();
  const server = desktop.run("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"]);
  async function request(route, body) {
    const options = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}/${route}`, options);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  await eventually("WebKitWebDriver to start", () => request("status").catch(server.assertRunning));
  const alwaysMatch = { timeouts: { script: 120_000 } };
  const { sessionId, capabilities } = await request("session", { capabilities: { alwaysMatch } });
  const send = (route, body) => request(`session/${sessionId}/${route}`, body);
  await send("window/rect", { x: 0, y: 0, width: 1280, height: 800 });
  return {
    version: capabilities.browserVersion,
    navigate: (url) => send("url", { url }),
    evaluate: (expression) => send("execute/sync", { script: `return ${expression}`, args: [] }),
    perform: (actions) => send("actions", { actions }),
    screenshot: () => send("screenshot"),
  };
}
