import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const core = ["solver", "scenes", "settings"];
/** Each folder of src may import from these folders only. Types may come from anywhere, and scenes may parse text. */
const MAY_IMPORT = {
  solver: [],
  scenes: ["solver", "formula"],
  formula: ["solver"],
  settings: ["solver", "scenes", "formula"],
  fields: core,
  run: [...core, "fields"],
  io: [...core, "fields"],
  studies: [...core, "run", "io"],
  worker: [...core, "run", "fields", "studies", "io"],
  render: ["solver", "fields"],
  store: [...core, "run", "fields", "worker", "io"],
  lessons: [...core, "run", "io", "store"],
  cli: [...core, "run", "fields", "studies", "io"],
};
const FOLDERS = [...Object.keys(MAY_IMPORT), "ui", "bench", "tooling"];
const MAY_USE = { render: ["three"], store: ["zustand"] };

const importDirection = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const folders = FOLDERS.filter((other) => other !== folder && !allowed.includes(other));
  const packages = ["react", "react-dom", "three", "zustand"].filter((p) => !MAY_USE[folder]?.includes(p));
  const message = `src/${folder} may not depend on this (docs/architecture.md).`;
  const patterns = [
    {
      regex: `^(\\.\\./)+(?!${folder === "scenes" ? "settings/parse" : "$"})(${folders.join("|")})/`,
      allowTypeImports: true,
      message,
    },
    { regex: `^(${packages.join("|")})(/|$)`, message },
  ];
  return {
    files: [`src/${folder}/**`],
    ignores: ["**/*.test.ts", "**/testing/**"],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
});

export default defineConfig(
  { ignores: ["dist", "test-results", "**/*.generated.ts"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { "no-eval": "error", "no-new-func": "error", eqeqeq: "error" },
  },
  { files: ["src/ui/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["src/solver/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "self", "process"] },
  },
  importDirection,
);
