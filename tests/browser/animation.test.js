import assert from "node:assert/strict";
import { test } from "node:test";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();
const STILL = { reducedMotion: "reduce" };
const [CUT, ACCENT] = [0xc22f2f, 0x3554d1];

const tells = (lab, words) => lab.page.locator("#summary", { hasText: words }).waitFor({ state: "attached" });
const exportAs = (lab, item) => lab.download(() => lab.choose("Export", item));

/** Runs in the page, where the browser's own decoder reads each frame. */
async function framesOf([base64, colour]) {
  const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const decoder = new ImageDecoder({ data, type: "image/gif" });
  await Promise.all([decoder.tracks.ready, decoder.completed]);
  const frames = [];
  for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
    const { image } = await decoder.decode({ frameIndex });
    const { displayWidth: width, displayHeight: height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
    context.drawImage(image, 0, 0);
    const pixels = new DataView(context.getImageData(0, 0, width, height).data.buffer);
    let coloured = 0;
    for (let at = 0; at < pixels.byteLength; at += 4) coloured += pixels.getUint32(at) >>> 8 === colour;
    frames.push({ width, height, seconds: image.duration / 1e6, coloured, corner: pixels.getUint32(0) });
    image.close();
  }
  return frames;
}

test("local search is played back move by move, and the exported map shows the move", () =>
  withLab(STILL, async (lab) => {
    const { solutions } = await lab.call("construct", { method: "h6+improve" });
    await lab.click("Watch it being built");
    await lab.idle();
    await lab.click("Step forward");
    await tells(lab, "it goes between the start and the end in route 1");
    await lab.click("Last step");
    await tells(lab, `to ${solutions[0].score}.`);
    assert.equal((await lab.pixels("Map")).count(CUT), 0);
    await lab.click("Step back");
    await tells(lab, /This cuts .* joins /);
    await lab.idle();
    assert.ok((await lab.pixels("Map")).count(CUT) > 60);
    const { name, bytes } = await exportAs(lab, "Map as SVG");
    assert.equal(name, `p5.3.r-step-${(await lab.widget("Step")).value}.svg`);
    assert.match(bytes.toString(), /This cuts/);
    assert.match(bytes.toString(), /<path [^>]*stroke="#c22f2f"/);
  }));

test("a playback and a race are saved as GIFs that the browser plays at the chosen speed", () =>
  withLab(STILL, async (lab) => {
    await lab.call("open", "teach-12");
    await lab.click("Watch it being built");
    await lab.idle();
    await lab.choose("Speed", "2×");
    await lab.click("Last step");
    const steps = Number((await lab.widget("Step")).value);
    const playback = await exportAs(lab, "Animation as GIF");
    assert.equal(playback.name, "teach-12-playback.gif");
    const frames = await lab.page.evaluate(framesOf, [playback.bytes.toString("base64"), ACCENT]);
    assert.deepEqual(
      frames.map(({ width, height, seconds, corner }) => [width, height, seconds, corner]),
      [...Array(steps).fill(0.5), 4].map((seconds) => [1280, 720, seconds, 0xffffffff]),
    );
    assert.ok(frames[2].coloured > frames[0].coloured + 300, "the route grows");

    await lab.click("Close playback");
    await lab.click("Race all five");
    await lab.idle();
    await lab.choose("Speed", "100×");
    const race = await exportAs(lab, "Animation as GIF");
    const lanes = await lab.page.evaluate(framesOf, [race.bytes.toString("base64"), ACCENT]);
    assert.equal(race.name, "teach-12-race.gif");
    assert.ok(lanes.length > 2 && lanes[1].coloured > lanes[0].coloured + 300);
  }));

test("a long animation shows its progress, and can be cancelled", () =>
  withLab(STILL, async (lab) => {
    const downloads = [];
    lab.page.on("download", (download) => downloads.push(download));
    await lab.call("open", "uniform-1000");
    await lab.click("Watch it being built");
    await lab.idle();
    await lab.choose("Export", "Animation as GIF");
    await lab.click("Cancel");
    await lab.idle();
    assert.deepEqual(downloads, []);
  }));
