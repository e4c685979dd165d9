import { gzipped } from "./shared.mjs";

/**
 * Returns the sizes in words, or throws if one is over its limit. Ships pay for every byte.
 * @param {{ code: Buffer[], data: Buffer, singleFile: Buffer, servedBytes: number }} built
 */
export function checkBudgets({ code, data, singleFile, servedBytes }) {
  const sizes = [
    {
      name: "code of the first load, gzipped",
      bytes: code.reduce((sum, file) => sum + gzipped(file).length, 0),
      limit: 1_150_000,
    },
    { name: "data, gzipped", bytes: gzipped(data).length, limit: 1_400_000 },
    { name: "single file", bytes: singleFile.length, limit: 5_000_000 },
  ];
  const report = sizes.map(({ name, bytes, limit }) => `${name}: ${Math.ceil(bytes / 1000)} of ${limit / 1000} kB`);
  report.push(`code of the first load as served with Brotli: ${Math.ceil(servedBytes / 1000)} kB`);
  if (sizes.some(({ bytes, limit }) => bytes > limit)) throw new Error(`Over the size budget: ${report.join("; ")}`);
  return report.join("; ");
}
