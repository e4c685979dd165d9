/** Rotterdam to Port Said, as latitude and longitude: some 6 000 km, most of it in range of a coast. */
const ROUTE = [[52, 3.8], [51, 1.6], [50.1, -1.5], [48.7, -5.9], [43.2, -9.9], [38.7, -10], [36.8, -9.3], [35.95, -5.9], [36.1, -4], [37.6, 9], [37.3, 11.4], [36.3, 14.5], [31.6, 32.2]]; // prettier-ignore
const DEPARTURE = Date.UTC(2026, 5, 1);
const VOYAGE_MS = 12 * 24 * 3600_000;
const MAX_LINE_BYTES = 48;

/** A CSV file of timed fixes. @param {number} fixes */
export function passage(fixes) {
  const csv = Buffer.alloc(MAX_LINE_BYTES * fixes);
  let length = csv.write("time,lat,lon\n");
  for (let fix = 0; fix < fixes; fix++) {
    const along = (fix / fixes) * (ROUTE.length - 1);
    const [from, to] = ROUTE.slice(Math.floor(along));
    const position = from.map((deg, axis) => (deg + (to[axis] - deg) * (along % 1)).toFixed(6));
    const time = new Date(DEPARTURE + 1000 * Math.round((VOYAGE_MS * fix) / fixes / 1000)).toISOString();
    length += csv.write(`${time.replace(".000", "")},${position}\n`, length);
  }
  return csv.subarray(0, length);
}
