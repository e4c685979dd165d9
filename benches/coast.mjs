// Our coast searches beside geokdbush, over the same vertices and positions; and whole assessments.
import { readFileSync } from "node:fs";
import { around } from "geokdbush";
import KDBush from "kdbush";
import { optimise, run, TARGET_DIR } from "../tools/build/shared.mjs";
import { importBuilt, milliseconds, percentile, report, seeded, STATION, usualMilliseconds } from "./measure.mjs";

const POSITIONS = 3000;
const RADIUS_KM = 400;
const OUT = `${TARGET_DIR}/bench`;
const TARGET = "wasm32-unknown-unknown";

run(
  "cargo",
  "build",
  "--quiet",
  "--locked",
  "--release",
  "--target",
  TARGET,
  "--features",
  "api",
  "--example",
  "hooks",
);
run("wasm-bindgen", "--target", "web", "--out-dir", OUT, `${TARGET_DIR}/${TARGET}/release/examples/hooks.wasm`);
optimise(`${OUT}/hooks_bg.wasm`, `${OUT}/hooks_bg.wasm`);
const { initSync, Hooks } = await importBuilt(`${OUT}/hooks.js`);
initSync({ module: readFileSync(`${OUT}/hooks_bg.wasm`) });

const data = readFileSync("data/coast.bin");
/** @type {any} */
let ours;
const ourFirst = milliseconds(() => (ours = new Hooks(data)));
/** @type {Float64Array} */
const vertices = ours.vertices();
const count = vertices.length / 3;

function peerIndex() {
  const index = new KDBush(count);
  for (let at = 0; at < vertices.length; at += 3) index.add(vertices[at], vertices[at + 1]);
  return index.finish();
}

/** @param {string} what @param {number} own @param {number} peers @param {string} unit @param {number} times */
function compare(what, own, peers, unit, times) {
  const figures = `${own.toFixed(1)} ${unit}, peer ${peers.toFixed(1)} ${unit}: ${(peers / own).toFixed(1)}×`;
  report(what, figures, peers / own >= times);
}

console.log(`${count} vertices, ${POSITIONS} positions in each set`);
compare("Data ready, first time", ourFirst, milliseconds(peerIndex), "ms", 2);
compare(
  "Data ready, again",
  usualMilliseconds(() => new Hooks(data).free()),
  usualMilliseconds(peerIndex),
  "ms",
  2,
);

const random = seeded(902);
/** @param {() => number[]} draw Latitude and longitude. */
function atSea(draw) {
  const positions = [];
  while (positions.length < POSITIONS) {
    const [lat, lon] = draw();
    if (Math.abs(lat) < 90 && Math.abs(lon) < 180 && !ours.isOnLand(lat, lon)) positions.push([lat, lon]);
  }
  return positions;
}
const sets = {
  "anywhere at sea": atSea(() => [(Math.asin(2 * random() - 1) * 180) / Math.PI, 360 * random() - 180]),
  "near a coast": atSea(() => {
    const at = 3 * Math.floor(random() * count);
    return [vertices[at + 1] + 4 * random() - 2, vertices[at] + 4 * random() - 2];
  }),
};

const peer = peerIndex();
/** @param {number} lat @param {number} lon */
const peerWithin = (lat, lon) => new Set(around(peer, lon, lat, Infinity, RADIUS_KM).map((id) => vertices[3 * id + 2]));
/** @type {any} */
let rstar;
report("rstar's index of the same segments", `${milliseconds(() => (rstar = ours.indexWithRstar())).toFixed(0)} ms`);
const esv = await (await importBuilt("dist/engine/index.js")).load();

for (const [name, positions] of Object.entries(sets)) {
  /** @param {(lat: number, lon: number) => unknown} search */
  const each = (search) =>
    (1000 * usualMilliseconds(() => positions.forEach(([lat, lon]) => search(lat, lon)), 5)) / POSITIONS;
  compare(
    `Nearest coast, ${name}`,
    each((lat, lon) => ours.nearest(lat, lon)),
    each((lat, lon) => around(peer, lon, lat, 1)),
    "µs",
    2,
  );
  report(`  with rstar`, `${each((lat, lon) => rstar.nearest(lat, lon)).toFixed(1)} µs`);
  compare(
    `Every territory within ${RADIUS_KM} km, ${name}`,
    each((lat, lon) => ours.within(lat, lon, RADIUS_KM)),
    each(peerWithin),
    "µs",
    5,
  );

  const assessAll = () =>
    positions.map(([lat_deg, lon_deg]) =>
      milliseconds(() => esv.assess({ ...STATION, position: { lat_deg, lon_deg } })),
    );
  assessAll();
  const times = assessAll();
  const [median, p99] = [0.5, 0.99].map((share) => percentile(times, share));
  report(`Whole assessment, ${name}`, `median ${median.toFixed(2)} ms, 99th percentile ${p99.toFixed(2)} ms`, p99 < 1);
}
