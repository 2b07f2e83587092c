import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv/", ".cache/", "build/", "dist/", "site/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  {
    // Classic scripts, since modules do not load from file://.
    files: ["**/*.js"],
    languageOptions: {
      sourceType: "script",
      globals: {
        ...globals.browser,
        ...globals.serviceworker,
        ...globals.worker,
        Lastannahmen: "readonly",
        morphdom: "readonly",
        MiniSearch: "readonly",
      },
    },
  },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
];
