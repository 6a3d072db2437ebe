import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["build/", "dist/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["web/**"], languageOptions: { globals: { ...globals.browser, createEngine: "readonly", createBounds: "readonly" } } },
  { files: ["web/hosted/**"], languageOptions: { globals: { VERSION: "readonly", FILES: "readonly" } } },
  {
    // These run in Node, and hand functions to the page.
    files: ["tests/**", "scripts/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser, toplab: "readonly" } },
  },
];
