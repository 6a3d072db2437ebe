import assert from "node:assert/strict";

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** Moves fingers together, each from [x, y] to [x, y], and rests before lifting them. */
export async function moveFingers(lab, ...paths) {
  const device = await lab.page.context().newCDPSession(lab.page);
  const send = (type, share) => {
    const touchPoints = paths.map(([[x, y], [toX, toY]], id) => ({ id, x: x + (toX - x) * share, y: y + (toY - y) * share }));
    return device.send("Input.dispatchTouchEvent", { type, touchPoints: type === "touchEnd" ? [] : touchPoints });
  };
  await send("touchStart", 0);
  for (const share of [0.3, 0.6, 1]) await send("touchMove", share);
  await lab.page.waitForTimeout(150);
  await send("touchEnd", 1);
  await device.detach();
  await lab.idle();
}

/** Swipes the panel below the picture up until a control is well in sight. */
export async function swipeTo(lab, label) {
  for (let swipes = 0; !((await lab.find(label))?.height >= 24); swipes++) {
    assert.ok(swipes < 12, `swiping never showed ${label}`);
    await moveFingers(lab, [[200, 760], [200, 600]]);
  }
}

export async function pinch(lab, label, factor) {
  const [x, y] = await lab.placeIn(label);
  await moveFingers(lab, [[x - 80, y], [x - 80 * factor, y]], [[x + 80, y], [x + 80 * factor, y]]);
}
