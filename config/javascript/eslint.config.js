import js from "@eslint/js";
import globals from "globals";

const readOnly = (...names) => Object.fromEntries(names.map((name) => [name, "readonly"]));

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...readOnly("echarts", "Reline", "Yamazumi") } },
    rules: {
      eqeqeq: ["error", "smart"],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Users' text must stay text.",
        })),
      ],
    },
  },
  {
    // The report's scripts share one page, and each defines one name for the others.
    files: ["formats/**"],
    languageOptions: {
      sourceType: "script",
      globals: readOnly("Plan", "Balance", "Horizon", "Limits", "Pace", "Lists", "Precedence", "Sheets"),
    },
    rules: {
      "no-redeclare": ["error", { builtinGlobals: false }],
      "no-unused-vars": ["error", { vars: "local" }],
    },
  },
];
