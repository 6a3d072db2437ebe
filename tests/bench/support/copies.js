// Copies of an instance that have the same solutions. Each takes a document's instance and a seed.

export function rotatedAndReordered({ points, start, end, vehicles, tmax }, seed) {
  const [cos, sin] = [Math.cos(seed), Math.sin(seed)];
  const line = ({ x, y, score }) => `${x * cos - y * sin} ${x * sin + y * cos} ${score}`;
  const customers = points
    .map((point, index) => ({ ...point, number: index + 1, key: Math.sin(seed + index * index) }))
    .filter(({ number }) => number !== start && number !== end)
    .sort((a, b) => a.key - b.key);
  const lines = [points[start - 1], ...customers, points[end - 1]].map(line);
  return `n ${lines.length}\nm ${vehicles}\ntmax ${tmax}\n${lines.join("\n")}\n`;
}

/** Adds h(to) - h(from) to each leg, which lengthens every route by h(end) - h(start). */
export function asymmetric(instance, seed) {
  const { points, start, end, tmax } = instance;
  const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
  // Heights that differ by no more than the distance keep every leg from being negative.
  const room = (a) => Math.min(...points.filter((b) => b !== a).map((b) => distance(a, b)));
  const heights = points.map((point, index) => 0.45 * room(point) * Math.sin(seed + index * index));
  const matrix = points.map((a, from) => points.map((b, to) => distance(a, b) + (heights[to] - heights[from])));
  const copy = { ...instance, name: "copy", metric: "matrix", matrix, tmax: tmax + heights[end - 1] - heights[start - 1] };
  return JSON.stringify({ format: "toplab", version: 2, instance: copy });
}
