// Runs benchmarks one after another: run.js [NAME...] [--option=value...]
// Each NAME.bench.js exports a default function, which gets the options and prints Markdown.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";

const SUFFIX = ".bench.js";
const words = process.argv.slice(2);
const options = Object.fromEntries(
  words
    .filter((word) => word.startsWith("--"))
    .map((word) => word.slice(2).split("="))
    .map(([name, value]) => [name, value ?? true]),
);
const all = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const wanted = words.filter((word) => !word.startsWith("--"));

const unknown = wanted.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". The benchmarks are ${all.join(", ")}.`);
  process.exit(2);
}
console.log(`${cpus().length} cores of ${cpus()[0].model}`);
for (const name of wanted.length > 0 ? wanted : all) {
  console.log(`\n## ${name}\n`);
  await (await import(`./${name}${SUFFIX}`)).default(options);
}
