/** What the build puts before sw.js: its id, and the integrity hash of each file. */
declare const BUILD: { id: string; files: Record<string, string> };
