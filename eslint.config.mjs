import js from "@eslint/js";
import globals from "globals";

const PUT_BEFORE_BOOT = ["ASSETS", "OFFLINE_FILE", "START_UP", "convert", "wasm_bindgen"];

export default [
  { ignores: ["dist", "target", "fuzz", "mutants.out*", "tests/fixtures"] },
  js.configs.recommended,
  { files: ["web/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["web/boot.js"],
    languageOptions: { globals: Object.fromEntries(PUT_BEFORE_BOOT.map((name) => [name, "readonly"])) },
  },
  { files: ["web/worker/**"], languageOptions: { globals: { BUILD: "readonly" } } },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
  // These hand functions to a page.
  { files: ["tests/**", "benches/page.mjs"], languageOptions: { globals: globals.browser } },
];
