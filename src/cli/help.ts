import { FORMATS } from "../io/export/formats.ts";
import { formatSetting, SCHEMA, SETTING_NAMES } from "../settings/schema.ts";

export function helpText(): string {
  const settings = SETTING_NAMES.map((name) => {
    const { help, choices, fallback } = SCHEMA[name];
    const values = choices ? `: ${choices.join(", ")}` : "";
    const usual = name === "gamma0" ? "as gamma" : formatSetting(name, fallback);
    return `  ${`--${name}`.padEnd(20)}${help}${values}${usual && ` (${usual})`}`;
  });
  return `Anisolab: Stokes flow on meshes with extremely thin cells

anisolab [--port N] [--host [ADDRESS]] [--open]
  Serves the app on this computer. --host serves the local network too.

anisolab solve [FILE] [SETTINGS] [--json] [--inf-sup] [--probe X,Y] [--mesh FILE] [--out FILE]
  Solves one case. FILE is a mesh (Gmsh, SU2, FreeFem or Medit) or a project saved in the app;
  settings and --mesh replace the project's own. --inf-sup adds the stability constant,
  each --probe the solution at a point, and --out writes ${Object.keys(FORMATS)
    .map((name) => `.${name}`)
    .join(", ")}.

anisolab study [NAME] [CHOICES] [--format text|csv|latex]
  Prints a study's tables. Without a name, it lists the studies and their choices.

Settings, with their defaults where the scene has none of its own:
${settings.join("\n")}

The exit status is 0, or 2 for bad input.`;
}
