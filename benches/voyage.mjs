// Reads and assesses one long track. Each size runs in a process of its own, so that its peak memory is its own.
import { importBuilt, milliseconds, report, STATION } from "./measure.mjs";
import { passage } from "./passage.mjs";

const fixes = Number(process.argv[2]);
const csv = passage(fixes);

/** @type {import("../web/engine/index.js").Esv} */
const esv = await (await importBuilt("dist/engine/index.js")).load();
/** @type {import("../web/engine/index.js").Track} */
let track;
let stretches = 0;
const read = milliseconds(() => ([track] = esv.readTracks(csv).tracks));
const assessed = milliseconds(() => (stretches = esv.assessVoyage(STATION, track).stretches.length));
const megabytes = process.resourceUsage().maxRSS / 1000;
const figures = `read ${read.toFixed(0)} ms, assess ${assessed.toFixed(0)} ms, peak ${megabytes.toFixed(0)} MB`;
report(
  `Voyage of ${fixes} fixes (${stretches} stretches)`,
  figures,
  megabytes < 500 && read + assessed < Math.max(2000, fixes / 50),
);
