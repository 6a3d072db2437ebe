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

const tripsFrom = (from, size) => numbers(size).map((to) => (from === to ? 0 : 1000 + (((from + 1) * (to + 1)) % 997)));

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

function tableOfResults(instances, methods, runs) {
  const count = instances * methods * runs;
  const row = (index) => {
    const [method, run] = [Math.floor(index / instances) % methods, Math.floor(index / instances / methods)];
    return `instance-${index % instances},method-${method},${run},${1000 + 2 * method + ((index * 7919) % 37)},`;
  };
  return `instance,method,run,score,log\n${numbers(count).map((index) => row(index).padEnd(BYTES / count - 1, "-")).join("\n")}`;
}

function zipOfRoutes() {
  const answer = (index) => [`method-${index % 10}/p5.3.r/${index}.txt`, `1 ${2 + (index % 61)} 66\n`.padEnd(BYTES / 10_000)];
  return zipOf(Object.fromEntries(numbers(10_000).map(answer)));
}

const table = (what, ...counts) => ({ what, file: "results.csv", content: () => tableOfResults(...counts), says: "Holm-corrected" });

function mailWithHandIns() {
  const handIn = readFileSync(new URL("../../fixtures/v2/hand_in_routes.txt", import.meta.url), "utf8");
  return `${handIn}\n.\n${`${"QUJD".repeat(19)}\n`.repeat(BYTES / 100 / 77 - 20)}`.repeat(100);
}

/** `shows` is the instance that opens. Other drops end with what the page `says`. `view` is opened first. */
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
  routes: { what: "10,000 runs with routes", file: "routes.zip", content: zipOfRoutes, view: "Compare", says: "mean score" },
  mail: { what: "Mail with 100 hand-ins", file: "mail.txt", content: mailWithHandIns, says: "Hand-ins wait" },
};
