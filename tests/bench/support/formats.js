// The same places as a file of each format that TOP Lab reads.
import { deflateRawSync, gzipSync } from "node:zlib";

function scatteredPlaces(count) {
  let state = 1;
  const next = (range) => (state = (state * 48271) % 2147483647) % range;
  return Array.from({ length: count }, (_, index) => ({
    name: `Place ${index + 1}`,
    lat: (46_000_000 + next(500_000)) / 1e6,
    lon: (14_000_000 + next(500_000)) / 1e6,
    score: index === 0 ? 0 : 1 + next(30),
  }));
}

/** Gzip has the same checksum and size as a zip needs, in its last eight bytes. */
export function zipOf(files) {
  const number = (value, width) => Buffer.from(new Uint32Array([value]).buffer, 0, width);
  const [body, directory] = [[], []];
  const sizeOf = (parts) => number(parts.reduce((size, part) => size + part.length, 0), 4);
  for (const [name, text] of Object.entries(files)) {
    const [path, packed, tail] = [Buffer.from(name), deflateRawSync(text), gzipSync(text).subarray(-8)];
    const method = Buffer.from([20, 0, 0, 0, 8, 0, 0, 0, 0, 0]);
    const head = [method, tail.subarray(0, 4), number(packed.length, 4), tail.subarray(4), number(path.length, 4)];
    const offset = sizeOf(body);
    directory.push(Buffer.from("PK\x01\x02\x14\x00"), ...head, Buffer.alloc(10), offset, path);
    body.push(Buffer.from("PK\x03\x04"), ...head, path, packed);
  }
  const count = number(Object.keys(files).length, 2);
  const sizes = [directory, body].map(sizeOf);
  return Buffer.concat([...body, ...directory, Buffer.from("PK\x05\x06\0\0\0\0"), count, count, ...sizes, Buffer.alloc(2)]);
}

function workbookOf(places) {
  const strings = [];
  const cell = (value, reference) =>
    typeof value === "number"
      ? `<c r="${reference}"><v>${value}</v></c>`
      : `<c r="${reference}" t="s"><v>${strings.push(`<si><t>${value}</t></si>`) - 1}</v></c>`;
  const rows = [Object.keys(places[0]), ...places.map(Object.values)].map(
    (row, index) => `<row r="${index + 1}">${row.map((value, at) => cell(value, "ABCD"[at] + (index + 1))).join("")}</row>`,
  );
  const link = (id, type) => `<Relationship Id="${id}" Type="relationships/${type}" Target="${id}.xml"/>`;
  return zipOf({
    "xl/workbook.xml": '<workbook><sheets><sheet name="Places" r:id="sheet"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": `<Relationships>${link("sheet", "worksheet")}${link("strings", "sharedStrings")}</Relationships>`,
    "xl/sheet.xml": `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`,
    "xl/strings.xml": `<sst>${strings.join("")}</sst>`,
  });
}

/** By the format's name. */
export function filesOfEachFormat(count) {
  const places = scatteredPlaces(count);
  const lines = (write) => places.map(write).join("\n");
  const csv = `name,lat,lon,score\n${lines((place) => Object.values(place).join(","))}\n`;
  const kml = `<kml><Document>${lines(
    ({ name, lat, lon, score }) =>
      `<Placemark><name>${name}</name><ExtendedData><Data name="score"><value>${score}</value></Data></ExtendedData>` +
      `<Point><coordinates>${lon},${lat},0</coordinates></Point></Placemark>`,
  )}</Document></kml>`;
  const nodes = `DIMENSION : ${count}\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n${lines(
    ({ lat, lon }, index) => `${index + 1} ${Math.round(lon * 1e4)} ${Math.round(lat * 1e4)}`,
  )}\n`;
  const features = places.map(({ lat, lon, ...properties }) => ({
    type: "Feature",
    properties,
    geometry: { type: "Point", coordinates: [lon, lat] },
  }));
  const points = places.map(({ lat, lon, ...rest }) => ({ x: lon, y: lat, ...rest }));
  return {
    CSV: csv,
    "CSV in gzip": gzipSync(csv),
    "Excel workbook": workbookOf(places),
    GeoJSON: JSON.stringify({ type: "FeatureCollection", features }),
    GPX: `<gpx version="1.1">${lines(
      ({ name, lat, lon, score }) =>
        `<wpt lat="${lat}" lon="${lon}"><name>${name}</name><extensions><score>${score}</score></extensions></wpt>`,
    )}</gpx>`,
    KML: kml,
    KMZ: zipOf({ "doc.kml": kml }),
    "IOF XML": `<CourseData iofVersion="3.0"><RaceCourseData>${lines(
      ({ name, lat, lon }) => `<Control><Id>${name}</Id><Position lat="${lat}" lng="${lon}"/></Control>`,
    )}<Course><Name>Score</Name>${lines(
      ({ name, score }) => `<CourseControl><Control>${name}</Control><Score>${score}</Score></CourseControl>`,
    )}</Course></RaceCourseData></CourseData>`,
    "JSON list": JSON.stringify({ places }),
    "TOP Lab JSON": JSON.stringify({ format: "toplab", instance: { metric: "great-circle", points } }),
    VRPLIB: `${nodes}PRIZE_SECTION\n${lines(({ score }, index) => `${index + 1} ${score}`)}\nEOF\n`,
    TSPLIB: `${nodes}EOF\n`,
  };
}

/** OSRM's reply for a table with about this many trips. */
export function osrmTable(trips) {
  const places = scatteredPlaces(Math.ceil(Math.sqrt(trips)));
  const seconds = (from, to) => Math.round(1e5 * Math.hypot(from.lat - to.lat, from.lon - to.lon)) / 10;
  return JSON.stringify({ code: "Ok", durations: places.map((from) => places.map((to) => seconds(from, to))) });
}
