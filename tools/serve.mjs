// A plain static server for this computer alone, with the strictest policy that the page is made for.
import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/**
 * The file's Brotli copy, if the browser takes one and the file has not been changed since it was made.
 * @param {string} file
 * @param {string} acceptedEncodings
 * @returns {Promise<{ content: Buffer, encoding?: string }>}
 */
async function read(file, acceptedEncodings) {
  const original = await stat(file);
  const copy = await stat(`${file}.br`).catch(() => null);
  if (copy && copy.mtimeMs >= original.mtimeMs && /\bbr\b/.test(acceptedEncodings)) {
    return { content: await readFile(`${file}.br`), encoding: "br" };
  }
  return { content: await readFile(file) };
}

/**
 * @param {string} folder
 * @param {{ port?: number, prefix?: string, policy?: string, redirectsIndex?: boolean }} [options]
 *   Port 0 takes any that is free. Some hosts redirect `index.html` to its folder, and drop the query.
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve(folder, { port = 0, prefix = "/", policy = POLICY, redirectsIndex = false } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const path = normalize(decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname));
      if (!path.startsWith(prefix)) throw new Error("outside the site");
      if (redirectsIndex && path.endsWith("/index.html")) return void response.writeHead(301, { Location: "./" }).end();
      const file = join(folder, path.slice(prefix.length), path.endsWith("/") ? "index.html" : "");
      const { content, encoding } = await read(file, String(request.headers["accept-encoding"]));
      // The single file is for download, and carries its own policy.
      if (!file.endsWith("-offline.html")) response.setHeader("Content-Security-Policy", policy);
      if (encoding) response.setHeader("Content-Encoding", encoding);
      response.setHeader("Vary", "Accept-Encoding");
      response.setHeader("Content-Type", TYPES[extname(file)] ?? "application/octet-stream");
      response.end(content);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://127.0.0.1:${address.port}${prefix}`, close: () => server.close().closeAllConnections() });
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const port = Number(process.env.PORT ?? 8902);
  serve(process.argv[2] ?? "dist", { port }).then(
    ({ url }) => console.log(`The page is at ${url} (Ctrl+C stops it).`),
    (error) => {
      console.error(`Cannot serve on port ${port} (${error.code}). Try another: PORT=${port + 1} make run`);
      process.exitCode = 1;
    },
  );
}
