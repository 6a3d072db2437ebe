// A worker's entry.
import { taskRunner } from "./task_runner.js";

const run = taskRunner((report) => {
  postMessage(report, { transfer: typeof report.bytes === "string" ? [] : [report.bytes.buffer] });
});
onmessage = ({ data }) => run(data);
postMessage(null); // Shows that workers are allowed.
