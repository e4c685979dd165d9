/** The same numbers from 0 to 1 on every run (Park and Miller). @param {number} seed */
export function seeded(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** @param {number[]} values @param {number} share */
export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

/** @param {() => unknown} work */
export function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median of some runs. @param {() => unknown} work */
export function usualMilliseconds(work, runs = 7) {
  return percentile(
    Array.from({ length: runs }, () => milliseconds(work)),
    0.5,
  );
}

/** @param {string} what @param {string} figures @param {boolean} [isOnTarget] */
export function report(what, figures, isOnTarget) {
  console.log(`${what.padEnd(58)}${figures}${isOnTarget === false ? "   MISSES ITS TARGET" : ""}`);
}

/** @type {import("../web/engine/index.js").Scenario} */
export const STATION = {
  version: 1,
  antenna: { diameter_m: 1.2, tracking_error_deg: 0.2 },
  carrier: { frequency_mhz: 14450, bandwidth_khz: 2048 },
  emission: {
    kind: "computed",
    power_dbw: 9,
    pattern: { kind: "reference", name: "S.580-6" },
    pointing: { satellite_lon_deg: -1 },
  },
};

/** @param {string} path From the project's root. */
export function importBuilt(path) {
  return import(new URL(path, new URL("..", import.meta.url)).href);
}
