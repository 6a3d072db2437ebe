// Files at the limit of 64 MB, or that unpack to it, and one near the limit of autosave.
import { readFileSync } from "node:fs";
import { zipOf } from "./formats.js";
import { scatteredInstance } from "./instances.js";

const BYTES = 63 << 20;
const POINTS = 20_000;

const numbers = (count) => Array.from({ length: count }, (_, index) => index);

function paddedInstance() {
  const lines = scatteredInstance(POINTS).trimEnd().split("\n");
  return lines.map((line) => `${line.padEnd(BYTES / lines.length - 1)}\n`).join("");
}

function sheetWithNotes() {
  const note = "Worth a visit. ".repeat(BYTES / POINTS / 15 - 3);
  const place = (index) => `${46 + ((index * 7919) % 5003) / 1e4},${14 + ((index * 389) % 4999) / 1e4}`;
  const row = (index) => `Place ${index},${place(index)},${index % 30},${note}\n`;
  return `name,lat,lon,score,notes\n${numbers(POINTS).map(row).join("")}`;
}

function zipOfInstances() {
  const text = scatteredInstance(5000);
  return zipOf(Object.fromEntries(numbers(BYTES / text.length).map((index) => [`set-${index}.txt`, text])));
}

// A pattern would pack far better than real trips do.
const noise = (number) => Math.floor(Math.abs(Math.sin(number)) * 1e9);
const tripsFrom = (from, size) => numbers(size).map((to) => (from === to ? 0 : 1000 + (noise((from + 1) * (to + 1)) % 997)));

function listedDistances(size) {
  const row = (from) => tripsFrom(from, size).join(" ");
  const head = `TYPE : OP\nDIMENSION : ${size}\nCOST_LIMIT : 50000\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX`;
  const scores = numbers(size).map((index) => `${index + 1} ${index % 30}`).join("\n");
  return `${head}\nEDGE_WEIGHT_SECTION\n${numbers(size).map(row).join("\n")}\nNODE_SCORE_SECTION\n${scores}\nEOF\n`;
}

function placesWithTrips() {
  const all = numbers(3000);
  const place = (index) => `P${index},${index % 60},${Math.floor(index / 60)},${index % 30}`;
  const row = (from) => `P${from},${tripsFrom(from, all.length).join(".5,")}`;
  return zipOf({
    "places.csv": ["name,x,y,score", ...all.map(place)].join("\n"),
    "trips.csv": [`metres,${all.map((index) => `P${index}`)}`, ...all.map(row)].join("\n"),
  });
}

function zipOfAnswers() {
  const answer = (index) => [`${index}.txt`, `1 ${2 + (index % 64)} 66\n`.padEnd(BYTES / 10_000)];
  return zipOf(Object.fromEntries(numbers(10_000).map(answer)));
}

/** The last method leads, but runs that follow earlier ones put the first ahead. */
function tableOfResults(instances, methods, runs, firstRun = 0) {
  const lead = firstRun ? -8 : 2;
  const count = instances * methods * runs;
  const row = (index) => {
    const [method, run] = [Math.floor(index / instances) % methods, Math.floor(index / instances / methods)];
    return `instance-${index % instances},method-${method},${firstRun + run},${1000 + lead * method + ((index * 7919) % 37)},`;
  };
  return `instance,method,run,score,log\n${numbers(count).map((index) => row(index).padEnd(BYTES / count - 1, "-")).join("\n")}`;
}

function zipOfRoutes() {
  const answer = (index) => [`method-${index % 10}/p5.3.r/${index}.txt`, `1 ${2 + (index % 61)} 66\n`.padEnd(BYTES / 10_000)];
  return zipOf(Object.fromEntries(numbers(10_000).map(answer)));
}

const GRID = { points: 5000, vehicles: 50, stops: 98 };

function grid() {
  const place = (index) => `${index % 70} ${Math.floor(index / 70)} ${index % (GRID.points - 1) && 5}`;
  return `n ${GRID.points}\nm ${GRID.vehicles}\ntmax 9000\n${numbers(GRID.points).map(place).join("\n")}\n`;
}

function zipOfRoutesOnGrid(runs) {
  const route = (first) => `1 ${numbers(GRID.stops).map((stop) => 2 + ((first + stop) % (GRID.points - 2))).join(" ")} ${GRID.points}\n`;
  const answer = (run) => numbers(GRID.vehicles).map((vehicle) => route(run + GRID.stops * vehicle)).join("");
  return zipOf(Object.fromEntries(numbers(runs).map((run) => [`mine/grid/${run}.txt`, answer(run)])));
}

const onGrid = (what, runs) => ({
  what,
  file: "routes.zip",
  content: () => zipOfRoutesOnGrid(runs),
  after: { file: "grid.txt", content: grid, shows: "grid" },
  view: "Compare",
  says: "waits for you to start it",
});

const table = (what, ...counts) => ({ what, file: "results.csv", content: () => tableOfResults(...counts), says: "Holm-corrected" });

function mailWithHandIns() {
  const handIn = readFileSync(new URL("../../fixtures/v2/hand_in_routes.txt", import.meta.url), "utf8");
  return `${handIn}\n.\n${`${"QUJD".repeat(19)}\n`.repeat(BYTES / 100 / 77 - 20)}`.repeat(100);
}

/** `shows` is the instance that opens. Other drops end with what the page `says`. The drop `after` and the `view` are opened first. */
export const LARGE_DROPS = {
  text: { what: "A text instance of 20,000 points", file: "padded.txt", content: paddedInstance, shows: "padded" },
  sheet: {
    what: "A sheet of 20,000 places, with a new budget",
    file: "notes.csv",
    content: sheetWithNotes,
    shows: "notes",
    isPreviewed: true,
  },
  zip: { what: "A zip of instances with 5,000 points", file: "set.zip", content: zipOfInstances, shows: "set-0" },
  refused: { what: "Too many points, refused", file: "many.txt", content: () => scatteredInstance(4_000_000), says: "many.txt:" },
  matrix: { what: "A matrix of 3,634 points", file: "listed.oplib", content: () => listedDistances(3634), shows: "listed", isPreviewed: true },
  saved: {
    what: "A matrix of 1,500 points, which autosave holds",
    file: "listed.oplib",
    content: () => listedDistances(1500),
    shows: "listed",
    isPreviewed: true,
  },
  joined: { what: "3,000 places with their matrix", file: "trips.zip", content: placesWithTrips, shows: "places", isPreviewed: true },
  answers: { what: "10,000 answers", file: "answers.zip", content: zipOfAnswers, says: "of 10000 valid" },
  results: table("A table of 500,000 runs", 500, 20, 50),
  stored: table("A table of 116,100 runs, which autosave holds", 387, 10, 30),
  widest: table("24 methods on 2,000 instances, the limits", 2000, 24, 10),
  merged: {
    ...table("The same, as a second half that joins the first", 2000, 24, 5, 5),
    file: "more.csv",
    after: table("", 2000, 24, 5),
    says: "method-0* leads",
  },
  long: onGrid("2,000 runs of 4,900 stops, by one method", 2000),
  kept: onGrid("80 such runs, which autosave holds", 80),
  routes: { what: "10,000 runs with routes", file: "routes.zip", content: zipOfRoutes, view: "Compare", says: "mean score" },
  mail: { what: "Mail with 100 hand-ins", file: "mail.txt", content: mailWithHandIns, says: "Hand-ins wait" },
};
