import assert from "node:assert/strict";

/** A document of scattered points with three decimals. */
export function surveyOf(count, name = "Survey") {
  let seed = 1;
  const next = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const points = Array.from({ length: count }, () => ({
    x: next(1e6) / 1000,
    y: next(1e6) / 1000,
    score: 1 + next(100),
  }));
  return { format: "toplab", version: 1, instance: { name, vehicles: 4, tmax: 2500, start: 1, end: 1, points } };
}

/** The document, every control with its value, and the pixels of the map. */
export async function screenOf(lab) {
  await lab.page.evaluate(() => toplab.ready);
  await lab.page.mouse.move(1, 1);
  await lab.idle();
  const controls = (await lab.call("widgets")).map(({ label, value }) => `${label}: ${value}`);
  return { document: await lab.call("document"), controls, map: (await lab.pixels("Map")).data };
}

export function assertSameScreen(actual, expected) {
  assert.deepEqual(actual.document, expected.document);
  assert.deepEqual(actual.controls, expected.controls);
  // A label's edge can differ by a few pixels between loads. Another camera or route changes thousands.
  const differing = actual.map.filter((value, at) => value !== expected.map[at]).length;
  assert.equal(actual.map.length, expected.map.length);
  assert.ok(differing < 200, `the maps differ in ${differing} bytes`);
}

/** Waits until the page says these words, by its mirror for screen readers. */
export function shownText(lab, words) {
  return lab.page.waitForFunction((words) => document.querySelector("main").textContent.includes(words), words);
}
