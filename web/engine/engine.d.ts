// What index.js uses of the bindings that wasm-bindgen writes beside it.
import type { Esv, Scenario, Track, Zone, ZoneOptions } from "./index.js";

interface Bindings extends Omit<Esv, "zone"> {
  /** It is one or the other, as `Esv.zone` spells out by format. */
  zone(scenario: Scenario, options: Omit<ZoneOptions, "track">, track?: Track): Zone & string;
  speaks(lang: string): boolean;
  /** The language's Fluent messages are needed the first time only. */
  speak(lang: string, messages: string): void;
}

export default function init(options: { module_or_path: Promise<Uint8Array> }): Promise<unknown>;
export const Engine: new (coast: Uint8Array, convert: (name: string, args: unknown[]) => string[]) => Bindings;
