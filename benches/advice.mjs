// The answers that search: the way out, a plan over ten beams, and the zone of the whole world.
import { importBuilt, milliseconds, percentile, report, seeded, STATION } from "./measure.mjs";
import { passage } from "./passage.mjs";

/** @type {import("../web/engine/index.js").Esv} */
const esv = await (await importBuilt("dist/engine/index.js")).load();

const [track] = esv.readTracks(passage(100_000)).tracks;
const random = seeded(902);
for (const [band, frequency_mhz] of Object.entries({ Ku: 14450, C: 6175 })) {
  const station = { ...STATION, carrier: { frequency_mhz, bandwidth_khz: 2048 } };
  // The first call also indexes the land.
  const first = milliseconds(() => esv.nearestClear({ ...station, position: { lat_deg: 36.4, lon_deg: 14.6 } }));
  const times = Array.from({ length: 200 }, () => {
    const { lat_deg, lon_deg } = track.points[Math.floor(random() * track.points.length)];
    return milliseconds(() => esv.nearestClear({ ...station, position: { lat_deg, lon_deg } }));
  });
  const [median, worst] = [0.5, 1].map((share) => percentile(times, share));
  report(
    `Nearest allowed position, ${band} band`,
    `first ${first.toFixed(0)} ms, median ${median.toFixed(1)} ms, worst ${worst.toFixed(0)} ms`,
    Math.max(first, worst) < 100,
  );
  const zone = milliseconds(() => esv.zone(station, { bbox: [-180, -90, 180, 90] }));
  report(`Zone of the whole world, ${band} band`, `${zone.toFixed(0)} ms`, zone < 30_000);
}

const beams = Array.from({ length: 10 }, (_, beam) => ({
  satellite_lon_deg: 12 * beam - 45,
  frequency_mhz: 14050 + 45 * beam,
  bandwidth_khz: 2048,
  power_dbw: 6,
}));
const plan = milliseconds(() => esv.planVoyage({ ...STATION, beams }, track));
report("Plan of 100000 fixes over 10 beams", `${plan.toFixed(0)} ms`, plan < 3000);
