// Generated instances of thousands of points, each hard in its own way. A seed gives a Chao file.
const SIDE = 1000;

function generator(seed) {
  let state = 1 + ((seed * 7919) % 2147483646);
  const unit = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (let skipped = 0; skipped < 8; skipped++) unit();
  return unit;
}

const anywhere = (unit) => [SIDE * unit(), SIDE * unit()];

function onIslands(unit) {
  const islands = Array.from({ length: 40 }, () => [...anywhere(unit), 10 + 30 * unit()]);
  return () => {
    const [x, y, radius] = islands[Math.floor(islands.length * unit())];
    const [distance, angle] = [radius * Math.sqrt(unit()), 2 * Math.PI * unit()];
    return [x + distance * Math.cos(angle), y + distance * Math.sin(angle)];
  };
}

const scattered = (unit) => () => anywhere(unit);
const MIDDLE = [SIDE / 2, SIDE / 2];

export const FAMILIES = {
  islands: { points: 4000, vehicles: 4, tmax: 1800, places: onIslands },
  "50-vehicles": { points: 5000, vehicles: 50, tmax: 1000, places: scattered },
  "one-long-route": { points: 6000, vehicles: 1, tmax: 25_000, places: scattered },
  "distant-depots": { points: 3000, vehicles: 5, tmax: 5500, places: scattered, start: [-1000, -500], end: [2000, 1500] },
  "20000-points": { points: 20_000, vehicles: 5, tmax: 3700, places: scattered },
};

export function largeInstance(family, seed) {
  const { points, vehicles, tmax, places, start = MIDDLE, end = MIDDLE } = FAMILIES[family];
  const unit = generator(seed);
  const place = places(unit);
  const line = ([x, y], score) => `${x.toFixed(2)} ${y.toFixed(2)} ${score}`;
  const customers = Array.from({ length: points - 2 }, () => line(place(), 1 + Math.floor(30 * unit())));
  return [`n ${points}`, `m ${vehicles}`, `tmax ${tmax}`, line(start, 0), ...customers, line(end, 0), ""].join("\n");
}

/** All customers are at one place, so one vehicle can collect them all. */
export function crowdInstance(points) {
  const customers = Array.from({ length: points - 2 }, (_, index) => `10 10 ${1 + ((7 * index) % 30)}\n`);
  return `n ${points}\nm 3\ntmax 100\n0 0 0\n${customers.join("")}0 0 0\n`;
}
