import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const pagePath = path.join(root, "dist/index.html");
export const fileUrl = pathToFileURL(pagePath).href;

/** The folder of public benchmark files, or "". */
export const dataDir = process.env.TOPLAB_DATA_DIR ?? "";
/** Options for a test that needs those files. */
export const needsData = { skip: !dataDir && "TOPLAB_DATA_DIR is not set" };

export function findProgram(name) {
  const places = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name));
  const found = places.find(existsSync);
  if (!found) throw new Error(`${name} is not on the PATH`);
  return found;
}

// This list replaces Playwright's own, so it repeats what keeps Chromium off the network.
const UNWANTED_FEATURES = [
  ...["InitialWebUI", "WebUIReloadButton", "WebUIOmniboxPopup", "WebUIOmniboxAimPopup"],
  ...["WebUIOmniboxFullPopup", "PreloadTopChromeWebUI", "SpareRendererForSitePerProcess"],
  ...["HttpsUpgrades", "MediaRouter", "DialMediaRouteProvider", "OptimizationHints", "Translate"],
  ...["PaintHolding", "RenderDocument", "ThirdPartyStoragePartitioning"],
];

function launchOptions() {
  return {
    executablePath: process.env.CHROMIUM || findProgram("chromium"),
    // Playwright passes --no-sandbox unless told otherwise, and only root needs that.
    chromiumSandbox: process.getuid?.() !== 0,
    args: [
      "--use-angle=swiftshader",
      "--enable-unsafe-swiftshader",
      "--disable-quic",
      // Without a graphics card, the browser's own interface would cost as much as the page.
      "--disable-gpu-rasterization",
      "--disable-gpu-compositing",
      `--disable-features=${UNWANTED_FEATURES.join(",")}`,
    ],
  };
}

export const launchBrowser = () => chromium.launch(launchOptions());
/** A new profile that, unlike the contexts of a browser, is not a private one. */
export const launchProfile = () => chromium.launchPersistentContext("", launchOptions());

/** A static server with no special headers. `pages` maps further paths to their HTML. */
export async function serve(pages = {}) {
  const server = createServer((request, response) => {
    const body = request.url === "/" ? readFileSync(pagePath) : pages[request.url];
    response.writeHead(body ? 200 : 404, { "content-type": "text/html" }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  function close() {
    server.close();
    server.closeAllConnections();
  }
  return { url: `http://127.0.0.1:${server.address().port}/`, close };
}

/** What the command line prints. */
export function cli(...words) {
  const options = { encoding: "utf8", maxBuffer: 1 << 30, stdio: "pipe" };
  return execFileSync(path.join(root, "build/native/toplab"), words.map(String), options);
}

export const cliJson = (...words) => JSON.parse(cli(...words, "--json"));
