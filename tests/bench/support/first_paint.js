// When a page's picture reaches the screen, from the frames that Chromium's compositor presents.

/** Runs in a blank page. Looks below the middle of the map, where no "Loading" stands. */
async function lookAtFrames({ frames, map, viewport }) {
  const looks = [];
  for (const frame of frames) {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(frame), (letter) => letter.charCodeAt(0))]));
    const pen = new OffscreenCanvas(viewport.width, viewport.height).getContext("2d");
    pen.drawImage(image, 0, 0, viewport.width, viewport.height);
    const { data } = pen.getImageData(map.x, map.y + 0.5 * map.height, map.width, 0.3 * map.height);
    let [inked, coloured] = [0, 0];
    for (let at = 0; at < data.length; at += 4) {
      if (data[at + 1] < 200) inked++;
      if (data[at] - data[at + 2] > 80) coloured++;
    }
    looks.push({ hasPoints: inked > 500 && inked < data.length / 8, hasRoutes: coloured > 100 });
  }
  return looks;
}

/** Milliseconds from the start of navigation, in a fresh profile: `{points, routes}`. */
export async function firstPaintMs(browser, url) {
  const viewport = { width: 1280, height: 720 };
  const context = await browser.newContext({ viewport });
  const page = await context.newPage();
  await browser.startTracing(page, { screenshots: true, categories: ["blink.user_timing"] });
  await page.goto(url);
  await page.evaluate(() => toplab.ready);
  await page.waitForFunction(() => !toplab.status().drawing, null, { polling: 200 });
  await page.waitForTimeout(700);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const map = await page.evaluate(() => toplab.widgets().find(({ label }) => label === "Map"));
  const began = traceEvents.find(({ name, args }) => name === "navigationStart" && args.data?.documentLoaderURL === url).ts;
  const shots = traceEvents.filter(({ name, ts }) => name === "Screenshot" && ts > began).sort((a, b) => a.ts - b.ts);
  await page.goto("about:blank");
  const looks = await page.evaluate(lookAtFrames, { frames: shots.map(({ args }) => args.snapshot), map, viewport });
  await context.close();
  function timeOf(part) {
    const shot = shots[looks.findIndex((look) => look[part])];
    if (!shot) throw new Error(`no frame of ${url} ${part}`);
    return (shot.ts - began) / 1000;
  }
  return { points: timeOf("hasPoints"), routes: timeOf("hasRoutes") };
}
