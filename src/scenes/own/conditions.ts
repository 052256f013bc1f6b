/** From the clauses of `boundary` to a condition on each part of a mesh. */
import type { Clause } from "../../settings/boundary.ts";
import { quote } from "../../settings/parse.ts";
import { didYouMean } from "../../solver/didYouMean.ts";
import { InputError } from "../../solver/inputError.ts";
import { partsByName } from "../../solver/mesh/imported/boundaryRoles.ts";
import { listNames } from "../../solver/mesh/imported/limits.ts";
import type { Mesh, MeshPart } from "../../solver/mesh/mesh.ts";
import { joinSides, partsOf } from "../../solver/mesh/parts.ts";
import { type ChainPlace, placesAlong, sideChains } from "../../solver/mesh/sideChains.ts";
import { type Condition, type Conditions, WALL } from "../../solver/problems/flowProblem.ts";
import type { Formula } from "../../formula/formula.ts";
import { finiteAt } from "./finite.ts";
import type { TypedSolution } from "./typedSolution.ts";

/** The clause that holds on each part, if any. A part's own name, or a smaller group, overrules a larger group. */
export function clausesOfParts(
  parts: Pick<MeshPart, "name" | "groups">[],
  clauses: Clause[],
): (Clause | undefined)[] {
  const byName = partsByName(parts);
  const names = [...byName.keys()];
  const byLowerCase = new Map(names.map((name) => [name.toLowerCase(), byName.get(name)]));
  const named = clauses.map((clause) => {
    const name = clause.name.normalize();
    const members = byName.get(name) ?? byLowerCase.get(name.toLowerCase());
    if (members) return { clause, members };
    throw new InputError(
      `boundary names ${quote(name)}, but the mesh has no such part. It has ${listNames(names)}.${didYouMean(name, names)}`,
    );
  });
  const found = parts.map((): Clause | undefined => undefined);
  for (const { clause, members } of named.sort((a, b) => b.members.length - a.members.length))
    for (const part of members) found[part] = clause;
  return found;
}

type InTime = (t: number) => Condition;

function velocity(formulas: Formula[]): InTime {
  return (t) => {
    const [vx, vy] = formulas.map((formula) => finiteAt(formula, t));
    return {
      kind: "velocity",
      velocity(x, y, out) {
        out[0] = vx(x, y);
        out[1] = vy(x, y);
      },
    };
  };
}

/** Along the inward normal, with one parabola on each connected stretch, and the peak itself all round a closed one. */
function parabola(mesh: Mesh, parts: MeshPart[], peak: Formula): InTime {
  const ofEdge = new Map<number, { placeOf: ChainPlace; closed: boolean }>();
  for (const chain of sideChains(mesh, joinSides(parts))) {
    placesAlong(mesh, chain).forEach((placeOf, k) =>
      ofEdge.set(mesh.edges.ofCell[chain.sides[k]], { placeOf, closed: chain.closed }),
    );
  }
  return (t) => {
    const peakAt = finiteAt(peak, t);
    return {
      kind: "velocity",
      velocity(x, y, out, edge) {
        const found = ofEdge.get(edge);
        if (!found) return out.set([0, 0]);
        const { s, inwards } = found.placeOf(x, y);
        const speed = peakAt(x, y) * (found.closed ? 1 : 4 * s * (1 - s));
        out.set([speed * inwards[0], speed * inwards[1]]);
      },
    };
  };
}

/** With an exact solution, a part with no clause gets its velocity, and a part with a pressure its traction. */
export function conditionsInTime(
  mesh: Mesh,
  ofParts: (Clause | undefined)[],
  exact?: TypedSolution,
): (t: number) => Conditions {
  const parts = partsOf(mesh);
  function conditionOf(clause: Clause | undefined): InTime {
    if (!clause) return exact ? velocity(exact.formulas.slice(0, 2)) : () => WALL;
    const { kind, formulas } = clause.condition;
    switch (kind) {
      case "velocity":
        return velocity(formulas);
      case "parabola":
        return parabola(
          mesh,
          parts.filter((_, part) => ofParts[part] === clause),
          formulas[0],
        );
      case "pressure":
        return (t) =>
          exact ? { kind, tractionOf: exact.at(t) } : { kind, pressure: finiteAt(formulas[0], t) };
      default:
        return () => ({ kind });
    }
  }
  const ofClause = [...new Set(ofParts)].map((clause) => [clause, conditionOf(clause)] as const);
  return (t) => {
    const now = new Map(ofClause.map(([clause, at]) => [clause, at(t)]));
    return new Map(parts.map(({ name }, part) => [name, now.get(ofParts[part]) ?? WALL]));
  };
}
