// The longest task of the page's main thread, from Chromium's trace.

const CATEGORIES = ["devtools.timeline", "disabled-by-default-devtools.timeline"];

/**
 * In milliseconds. `whole` is by the clock. `own` leaves out the wait for a frame to be drawn, which without a graphics
 * card is done in software. `processor` is the time for which the thread ran, so other programs hardly change it.
 */
export async function longestTaskDuring(browser, page, action) {
  await browser.startTracing(page, { categories: CATEGORIES });
  await action();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const { pid, tid } = traceEvents.find(({ name }) => name === "FireAnimationFrame");
  const ofThread = traceEvents.filter((event) => event.pid === pid && event.tid === tid && event.dur);
  const named = (name) => ofThread.filter((event) => event.name === name);
  const commits = named("Commit");
  const waitIn = (task) => commits.reduce((sum, { ts, dur }) => sum + (ts >= task.ts && ts < task.ts + task.dur ? dur : 0), 0);
  const longest = (measure) => named("RunTask").reduce((most, task) => Math.max(most, measure(task)), 0) / 1000;
  return {
    own: longest((task) => task.dur - waitIn(task)),
    processor: longest((task) => task.tdur ?? 0),
    whole: longest((task) => task.dur),
  };
}
