import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "fuzz", "mutants.out*"] },
  js.configs.recommended,
  { files: ["web/**"], languageOptions: { globals: globals.browser } },
  { files: ["web/boot.js"], languageOptions: { globals: { ASSETS: "readonly", wasm_bindgen: "readonly" } } },
  { files: ["web/worker/**"], languageOptions: { globals: { BUILD: "readonly" } } },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
  // These hand functions to a page.
  { files: ["tests/**", "benches/page.mjs"], languageOptions: { globals: globals.browser } },
];
