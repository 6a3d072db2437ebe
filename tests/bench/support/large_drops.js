// Files at the limit of 64 MB, or that unpack to it.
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

function listedDistances() {
  const size = Math.floor(Math.sqrt(BYTES / 5));
  const row = (from) => numbers(size).map((to) => (from === to ? 0 : 1000 + (((from + 1) * (to + 1)) % 997))).join(" ");
  const head = `TYPE : OP\nDIMENSION : ${size}\nCOST_LIMIT : 50000\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX`;
  const scores = numbers(size).map((index) => `${index + 1} ${index % 30}`).join("\n");
  return `${head}\nEDGE_WEIGHT_SECTION\n${numbers(size).map(row).join("\n")}\nNODE_SCORE_SECTION\n${scores}\nEOF\n`;
}

/** `shows` is the instance that opens. Without it, the file is refused. */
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
  refused: { what: "Too many points, refused", file: "many.txt", content: () => scatteredInstance(4_000_000) },
  matrix: { what: "A matrix of 3,634 points", file: "listed.oplib", content: listedDistances, shows: "listed" },
};
