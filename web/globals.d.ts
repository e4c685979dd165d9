// What the build puts before boot.js.
declare const ASSETS: { wasm: string; coast: string; payload: string; offlineFile: string };
declare const wasm_bindgen: {
  (options: { module_or_path: Promise<ArrayBuffer> }): Promise<unknown>;
  startPage(root: HTMLElement, coast: Uint8Array, offlineFile: string, isEmbedded: boolean): void;
};

interface Window {
  /** The wasm and the coast, gzipped and in base64. */
  esv902Payload?: string[];
}
