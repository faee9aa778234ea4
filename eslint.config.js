const js = require("@eslint/js");
const globals = require("globals");
const typescript = require("typescript-eslint");

module.exports = [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error" } },
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ["playground/**/*.ts"] })),
  {
    files: ["views/page/*.js", "playground/page/*.ts"],
    languageOptions: { sourceType: "module", globals: globals.browser },
    rules: {
      // A program's text must never be parsed as markup.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
  { files: ["playground/host/prelude.js"], languageOptions: { sourceType: "script" } },
  {
    files: ["tests/*/*.js", "bench/*.js", "eslint.config.js"],
    languageOptions: { sourceType: "commonjs", globals: globals.node },
  },
];
