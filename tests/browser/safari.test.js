// What Safari is known to need, as far as Chromium can show it.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { root } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";

const withLab = sharedBrowser();

test("the file input is in the page when it is clicked, and only the latest stays", () =>
  withLab(async (lab) => {
    await lab.click("Compare");
    for (const row of ["Choose files", "Choose a folder"]) {
      const [chooser] = await Promise.all([lab.page.waitForEvent("filechooser"), lab.choose("Add results", row)]);
      assert.equal(await chooser.element().evaluate((input) => input.isConnected), true);
    }
    assert.equal(await lab.page.locator("input[type=file]").count(), 1);
  }));

test("numbers that may have a minus or a colon get a keyboard that has them", () =>
  withLab(async (lab) => {
    async function keyboardOf(label) {
      await lab.click(label);
      const mode = await lab.page.evaluate(() => document.activeElement.inputMode);
      await lab.page.keyboard.press("Escape");
      return mode;
    }
    assert.equal(await keyboardOf("Budget"), "decimal");
    await lab.click("Edit");
    await lab.type("Find a point by number or name", 5);
    assert.equal(await keyboardOf("X"), "text");
    assert.equal(await keyboardOf("Score"), "decimal");
    await lab.call("open", "town-day");
    const budget = (await lab.call("widgets")).find(({ label }) => /^Budget[^:]*$/.test(label));
    assert.equal(await keyboardOf(budget.label), "text");
  }));

test("the Enter that ends a composition leaves the field open", () =>
  withLab(async (lab) => {
    await lab.click("Seed");
    await lab.page.keyboard.insertText("42");
    await lab.page.dispatchEvent("#text-input", "keydown", { key: "Enter", keyCode: 229, isComposing: false });
    assert.equal(await lab.page.isVisible("#text-input"), true);
    await lab.page.keyboard.press("Enter");
    assert.equal(await lab.page.isVisible("#text-input"), false);
    await lab.documentWhere(({ seed }) => seed === 42);
  }));

test("no shader has a flat varying", () => {
  for (const name of readdirSync(`${root}/shaders`)) {
    assert.doesNotMatch(readFileSync(`${root}/shaders/${name}`, "utf8"), /^\s*flat\s/m, name);
  }
});
