import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "out/", "headroom-data/", "examples/python-client/env/"] },
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"], "no-var": "error", "prefer-const": "error" } },
  { files: ["examples/**"], languageOptions: { globals: globals.node } },
  { files: ["src/dashboard/**", "src/app/src/main/resources/**"], languageOptions: { globals: globals.browser } },
];
