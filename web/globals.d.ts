// What the build puts before boot.js.
/** Each asset's file, by name. With ".js" after it, it is a script that adds the asset to the payload. */
declare const ASSETS: Record<string, { file: string; bytes: number }>;
/** By language and id. */
declare const START_UP: Record<string, Record<string, string>>;
/** Empty in the single file itself. */
declare const OFFLINE_FILE: string;
declare const wasm_bindgen: {
  (options: { module_or_path: ArrayBuffer }): Promise<unknown>;
  startIn(code: string, source: string): void;
  Page: new (
    root: HTMLElement,
    offlineFile: string,
    isEmbedded: boolean,
    loadConverters: () => Promise<unknown>,
    languageSource: (code: string) => Promise<string>,
  ) => {
    showProgress(fraction: number): void;
    takeCoast(bytes: Uint8Array): void;
  };
};
declare function convert(module: WebAssembly.Module, name: string, args: unknown[]): string[];

interface Window {
  /** Assets by name, gzipped and in base64. */
  esv902Payload?: Record<string, string>;
}
