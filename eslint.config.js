import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { layers } from "./src/tooling/layers.js";

const TESTS = ["**/*.test.ts", "**/testing/**"];

/** Outside src/ui, only the renderer and the store use one of the page's libraries. */
function pageLibraries(files, allowed) {
  const group = ["react", "react-dom", "three", "zustand"].filter((name) => name !== allowed);
  const patterns = [{ regex: `^(${group.join("|")})(/|$)`, message: "See docs/architecture.md." }];
  return {
    files: [files],
    ignores: ["src/ui/**", ...TESTS],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "test-results", "**/*.generated.ts"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { "no-eval": "error", "no-new-func": "error", eqeqeq: "error" },
  },
  {
    files: ["src/ui/**"],
    extends: [reactHooks.configs.flat.recommended],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "BinaryExpression[right.type=Literal]:matches([left.name=scene], [left.property.name=scene])",
          message: "Ask the scene what it can do (src/scenes/scene.ts), and do not compare its name.",
        },
      ],
    },
  },
  {
    files: ["src/solver/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "self", "process"] },
  },
  {
    files: ["src/*/**/*.{ts,tsx}"],
    ignores: TESTS,
    plugins: { anisolab: { rules: { layers } } },
    rules: { "anisolab/layers": "error" },
  },
  pageLibraries("src/*/**/*.ts"),
  pageLibraries("src/render/**/*.ts", "three"),
  pageLibraries("src/store/**/*.ts", "zustand"),
);
