// Stops with a plain message under a Node that cannot build. It must also run on old ones.

/**
 * The bundler's native part is left out of an install on any other version. `engines` in package.json says the same.
 * @param {string} version
 */
export function nodeProblem(version) {
  const [major, minor] = version.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 20)) return undefined;
  return (
    `Anisolab cannot be built with Node ${version}. It needs Node 22.12 or later, or a Node 20 from 20.20 on.\n` +
    "Install the LTS version from https://nodejs.org, and run this command again."
  );
}

const problem = nodeProblem(process.versions.node);
if (problem) {
  console.error(problem);
  process.exit(1);
}
