import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint({ ruleFilter: ({ ruleId }) => ruleId === "anisolab/layers" });
const faults = async (filePath: string, code: string) =>
  (await eslint.lintText(code, { filePath }))[0].messages.map(({ messageId }) => messageId);

test.each([
  ["src/studies/a.ts", 'import type { A } from "../ui/kit/a.ts";', ["upwards"]],
  ["src/ui/views/flow/a.ts", 'export { a } from "../studies/a.ts";', ["upwards"]],
  ["src/ui/views/flow/a.ts", 'export { a } from "../../../studies/a.ts";', []],
  ["src/ui/pane/a.ts", 'void import("../shell/a.ts");', ["upwards"]],
  ["src/ui/kit/a.ts", 'type A = typeof import("../pane/a.ts");', ["upwards"]],
  ["src/ui/elsewhere/a.ts", "", ["unplaced"]],
])("the layers hold in %s: %s", { timeout: 60_000 }, async (file, code, expected) => {
  expect(await faults(file, code)).toEqual(expected);
});
