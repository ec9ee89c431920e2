import css from "@eslint/css";
import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "fuzz"] },
  { files: ["**/*.js"], ...js.configs.recommended },
  {
    files: ["**/*.css"],
    language: "css/css",
    ...css.configs.recommended,
    rules: {
      ...css.configs.recommended.rules,
      // The colours are declared in another file.
      "css/no-invalid-properties": ["error", { allowUnknownVariables: true }],
      // Newer properties only refine a layout that works without them.
      "css/use-baseline": "off",
      // Only for hiding, which must win over every layout rule.
      "css/no-important": "off",
    },
  },
  // The linter does not know the margin boxes of a printed page.
  { files: ["style/report.css"], rules: { "css/no-invalid-at-rules": "off" } },
  // Nor does its parser know queries of a scroll state.
  { files: ["style/cut-figures.css"], languageOptions: { tolerant: true }, rules: { "css/no-invalid-at-rules": "off", "css/no-invalid-properties": "off" } },
  { files: ["web/assemble.js", "web/notices.js", "web/prerender.js", "web/serve.js"], languageOptions: { globals: globals.node } },
  {
    files: ["web/page.js", "web/still.js", "web/worker.js", "web/service-worker.js"],
    languageOptions: {
      sourceType: "script",
      globals: { ...globals.browser, wasm_bindgen: "readonly", PARTS: "readonly", SITE: "readonly" },
    },
  },
  { files: ["web/guard.js"], languageOptions: { ecmaVersion: 5, sourceType: "script", globals: { ...globals.browser, Uint8Array: "readonly" } } },
  { files: ["web/page.js"], languageOptions: { globals: { showStill: "readonly" } } },
  // These run in Node and hand functions to the page.
  { files: ["tests/**", "benches/**", "docs/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
