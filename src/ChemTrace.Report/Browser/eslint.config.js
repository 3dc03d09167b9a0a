import js from "@eslint/js";
import ts from "typescript-eslint";

// The page's scripts are plain files that share one scope, so that a build needs no bundler. tsc checks the names between them.
export default [
  js.configs.recommended,
  ...ts.configs.recommendedTypeChecked.map((config) => ({ ...config, files: ["page/*.js"] })),
  {
    files: ["page/*.js"],
    languageOptions: { sourceType: "script", parserOptions: { projectService: true } },
    rules: {
      "no-undef": "off",
      curly: "error",
      eqeqeq: "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property, message: "Names must stay text." })),
      ],
    },
  },
];
