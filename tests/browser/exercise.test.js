import assert from "node:assert/strict";
import { after, test } from "node:test";
import { cliJson, serve } from "./support/browser.js";
import { sharedBrowser } from "./support/lab.js";
import { shownText } from "./support/sharing.js";
import { PHONE } from "./support/touch.js";

const withLab = sharedBrowser();
const server = await serve();
after(server.close);

// A depot at 0, and points at 1, 2, 3 and -4. The budget allows the first three, for 60, or the last, for 50.
const LINE = "n 6\nm 1\ntmax 8\n0 0 0\n1 0 10\n2 0 20\n3 0 30\n-4 0 50\n0 0 0\n";

async function shareWithClass(lab) {
  await lab.idle();
  await lab.click("Share with the class");
  await lab.widget("QR code");
  const link = (await lab.widget("Link to share")).value;
  await lab.click("Close");
  return link;
}

async function handIn(lab, name) {
  await lab.click("Hand in");
  await lab.type("Your name", name);
  const file = await lab.download(() => lab.click("Save as a file"));
  const link = (await lab.widget("Link to hand in")).value;
  await lab.click("Close");
  return { link, file };
}

function paste(lab, text) {
  return lab.page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

async function reload(lab) {
  await lab.page.reload();
  await lab.page.evaluate(() => toplab.ready);
  await lab.idle();
}

function meanScore(instance, method, seed) {
  const { solutions } = cliJson("construct", instance, "--method", method, "--runs", 51, "--seed", seed);
  return solutions.reduce((sum, { score }) => sum + score, 0) / solutions.length;
}

test("a rule goes from a student's typing to the teacher's table", () =>
  withLab({ url: server.url }, async (teacher) => {
    await teacher.choose("Lessons", "Set an exercise");
    await teacher.type("Title", "Week 3");
    await teacher.click("Task");
    await teacher.page.keyboard.type("Go far.\nBy Friday.");
    const link = await shareWithClass(teacher);

    const sent = {};
    for (const [name, formula] of [["Student A", "step"], ["=Student B", "score / step^2"]]) {
      await withLab({ url: link }, async (student) => {
        await shownText(student, "Go far.\nBy Friday.");
        await student.click("Go to work");
        await student.type("Formula", formula);
        await student.idle();
        await reload(student);
        const mean = meanScore("p5.3.r", `h4:p=1:g=(${formula})`, 1);
        await shownText(student, `: ${Number(mean.toFixed(2))}`);
        sent[name] = await handIn(student, name);
      });
    }

    await teacher.drop({ [sent["Student A"].file.name]: sent["Student A"].file.bytes });
    await teacher.widget("Student A");
    await paste(teacher, `Dear teacher,\n${sent["=Student B"].link.replace(/.{72}/g, "$&\n")}\nRegards\n> ${link}`);
    await teacher.widget("=Student B");
    await teacher.type("Seed", 7);
    await teacher.choose("Add an unseen instance", "clustered-100");
    await teacher.idle();
    await reload(teacher);
    await teacher.widget("Matrix of the class");
    assert.equal(await teacher.call("link"), link);

    const best = "h4:p=1:g=(score / step^2)";
    const { hand_ins: rows } = await teacher.call("document");
    assert.deepEqual(rows.map(({ rank, name }) => [rank, name]), [[1, "=Student B"], [2, "Student A"]]);
    assert.deepEqual(rows[0].scores, [meanScore("p5.3.r", best, 7), meanScore("clustered-100", best, 7)]);
    const csv = await teacher.download(() => teacher.click("Save the table as CSV"));
    assert.equal(csv.name, "Week 3 - marks.csv");
    assert.ok(csv.bytes.toString().split("\n")[1].startsWith("1,'=Student B,valid,"));

    const links = Object.values(sent).map((each) => each.link);
    const byCli = cliJson("check", link, ...links, "--seed", 7, "--unseen", "clustered-100").hand_ins;
    assert.deepEqual(byCli.map((row) => row.solutions), rows.map((row) => row.solutions));
  }));

test("routes drawn on a phone are marked on another computer", async () => {
  let link, first, second;
  await withLab({ url: server.url }, async (teacher) => {
    await teacher.choose("Lessons", "Set an exercise");
    await teacher.drop({ "line.txt": LINE });
    await teacher.widget("line");
    await teacher.type("Title", "Week 4");
    await teacher.click("Draw routes");
    await teacher.type("Score to beat", 55);
    link = await shareWithClass(teacher);
  });

  await withLab({ url: link, ...PHONE }, async (student) => {
    await student.click("Go to work");
    await student.choose("Add a stop", "Point 5");
    await shownText(student, "Your score: 50");
    assert.equal(await student.find("Edit points"), undefined, "routes on edited points would not count");
    first = await handIn(student, "Student A");
    await student.click("Clear all");
    for (const point of [2, 3, 4]) await student.choose("Add a stop", `Point ${point}`);
    await shownText(student, "You beat it: 60");
    second = await handIn(student, "Student A");
  });

  await withLab({ url: first.link }, async (teacher) => {
    await shownText(teacher, 'These are for "Week 4"');
    await paste(teacher, link);
    await shownText(teacher, "1 ranked, 0 above 55.");
    await teacher.drop({ "again.txt": second.file.bytes, "cut.txt": first.link.slice(0, 40) });
    await shownText(teacher, "1 ranked, 1 above 55. Not ranked: 1 replaced, 1 unreadable.");
    await teacher.click("cut.txt");
    await shownText(teacher, "The link was cut short or damaged.");
  });
});
