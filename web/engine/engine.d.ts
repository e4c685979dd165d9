// Declares the part of the bindings that index.js uses. At build time, wasm-bindgen writes those bindings as engine.js.
import type { Esv, Scenario, Track, Zone, ZoneOptions } from "./index.js";

interface Bindings extends Omit<Esv, "zone"> {
  /** The result is either a zone or KML text. `Esv.zone` declares which one each format gives. */
  zone(scenario: Scenario, options: Omit<ZoneOptions, "track">, track?: Track): Zone & string;
  hasLanguage(lang: string): boolean;
  /** The language's Fluent messages are needed only the first time that it is set. */
  setLanguage(lang: string, messages: string): void;
}

export default function init(options: { module_or_path: Promise<Uint8Array> }): Promise<unknown>;
export const Engine: new (coast: Uint8Array, convert: (name: string, args: unknown[]) => string[]) => Bindings;
