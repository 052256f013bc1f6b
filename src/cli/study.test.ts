import { expect, test, vi } from "vitest";
import { InputError } from "../solver/inputError.ts";
import { STUDY_NAMES } from "../studies/studies.ts";
import { studyCommand } from "./study.ts";

function printed(...args) {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  try {
    studyCommand(args);
    return log.mock.calls.join("\n");
  } finally {
    log.mockRestore();
  }
}

test("lists the studies with their choices", () => {
  for (const name of STUDY_NAMES) expect(printed()).toContain(`\n${name} `);
  expect(printed()).toContain("--reading reproduced|printed");
});

test("prints a study's tables, with flags before or after its name", () => {
  expect(printed("Table 3")).toMatch(/0\.006 +0\.005 .* 1890 +1900 /);
  expect(printed("--format", "csv", "table3", "--reading=printed")).toMatch(/^0\.006,0\.006,0\.00585,/m);
});

test.each([
  [["table9"], /must be one of table1, /],
  [["--format", "csv"], /must be one of table1, /],
  [["table3", "--format", "pdf"], /text, csv, latex/],
  [["methods", "--mesh", "absent.msh"], /Cannot read "absent.msh"/],
  [["methods", "--weights", "mean: H^"], /weights has an error at character 9/],
  [["table3", "--weights", "cell: H^2"], /no choice "weights"/],
  [["table3", "--H", "1/8"], /no choice "H"/],
  [["sweep", "--finest", "1/7"], /finest must be one of 1\/8, /],
])("refuses %j", (args, message) => {
  expect(() => printed(...args)).toThrow(InputError);
  expect(() => printed(...args)).toThrow(message);
});
