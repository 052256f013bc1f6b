/** The manual against the product: the walk-throughs' commands, the lists of names, and the links between pages. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { solveCommand } from "../cli/solve.ts";
import { FIELD_NAMES } from "../fields/fields.ts";
import { OVERLAY_NAMES } from "../fields/overlays/overlays.ts";
import { SCENE_NAMES, SETTING_NAMES } from "../settings/schema.ts";
import { METHOD_NAMES } from "../solver/methods/methods.ts";
import { PARAM_NAMES } from "../store/params.ts";
import { STUDY_NAMES } from "../studies/studies.ts";

const read = (path: string) => readFileSync(path, "utf8");
const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);
const DOCS = readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []));

/** The lines that a command prints, with single spaces. */
function run(command: string): string[] {
  const words = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
  expect(words.splice(0, 2)).toEqual(["anisolab", "solve"]);
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  try {
    solveCommand(words.map((word) => (word.endsWith(".msh") ? `docs/examples/${word}` : word)));
    return log.mock.calls.join("\n").replace(/ +/g, " ").split("\n");
  } finally {
    log.mockRestore();
  }
}

describe.each(["first-five-minutes", "check-your-mesh", "try-a-stabilisation"])("%s", (page) => {
  const sessions = found(read(`docs/${page}.md`), /```console\n([^`]+)\n```/g);

  // A page shows a few of the printed lines, and "…" stands for the rest of one.
  it.each(sessions.flatMap((session) => session.split(/^\$ /m).slice(1)))("%s", (entry) => {
    const [command, ...shown] = entry.trim().split("\n");
    const printed = run(command).join("\n") + "\n";
    expect(shown).not.toEqual([]);
    for (const line of shown) expect(printed).toContain(line.endsWith("…") ? line.slice(0, -1) : `${line}\n`);
  });
});

it.each([
  ["settings", [...SETTING_NAMES, ...SCENE_NAMES]],
  ["method", METHOD_NAMES],
  ["links", [...PARAM_NAMES, ...FIELD_NAMES, ...OVERLAY_NAMES]],
  ["studies", STUDY_NAMES],
])("docs/%s.md has every name", (page, names) => {
  const text = read(`docs/${page}.md`);
  expect(names.filter((name) => !text.includes(`\`${name}\``))).toEqual([]);
});

it("lists every page in the README", () => {
  expect(DOCS.filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});

it.each(["README.md", "CONTRIBUTING.md", ...DOCS])("%s has no broken link", (page) => {
  const anchorsOf = (path: string) =>
    found(read(path), /^#+ (.+)/gm).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, "")
        .replaceAll(" ", "-"),
    );
  const broken = found(read(page), /\]\((?!https:)([^)]+)\)/g).filter((link) => {
    const [file, anchor] = link.split("#");
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken).toEqual([]);
});
