/** A Chao file of points scattered over a square, with a budget that collects about a quarter. */
export function scatteredInstance(points) {
  let state = 1;
  const next = (range) => (state = (state * 48271) % 2147483647) % range;
  const rows = Array.from({ length: points - 2 }, () => `${next(100_000) / 100} ${next(100_000) / 100} ${1 + next(30)}`);
  const tmax = Math.round(900 + 20 * Math.sqrt(points));
  return `n ${points}\nm 5\ntmax ${tmax}\n490 500 0\n${rows.join("\n")}\n510 500 0\n`;
}
