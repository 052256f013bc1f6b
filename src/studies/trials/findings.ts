/** The scoreboard in sentences. */
import { formatRounded } from "../../notation/numbers.ts";
import { listOf } from "../contenders.ts";
import { type Contest, type Entry, percent, ROUGH, type Scoreboard, WRONG } from "./scoreboard.ts";

const errorOf = ({ scores }: Entry) => scores.pressureError ?? NaN;
/** A comma in a label would break up a list. */
const nameOf = ({ method }: Entry) => method.label.replace(", ", " with ");
/** An error past this share of its limit holds only just. */
const CLOSE_CALL = 0.8;
const isCloseCall = ({ scores: { pressureError = 0, gradientError = 0 } }: Entry) =>
  Math.max(pressureError / WRONG, gradientError / ROUGH) > CLOSE_CALL;
const isComplete = ({ entries }: Contest) => entries.every(({ verdict }) => verdict);

/** Why an entry has its verdict. */
export function entryFinding({ truth = "Taylor-Hood's" }: Contest, entry: Entry): string {
  const { verdict, failure, scores } = entry;
  if (failure) return failure;
  if (!verdict) return "Computing…";
  if (verdict === "reference")
    return "There is no exact pressure here, so the other methods are judged by this one.";
  if (verdict === "unjudged")
    return "The reference pressure is zero or missing, so there is no relative error.";
  const off = `The pressure differs from ${truth} by ${percent(errorOf(entry))}`;
  if (verdict === "rough")
    return `${off}, but its gradient is off by ${formatRounded(scores.gradientError ?? NaN)} times its own size: it has false steps.`;
  if (verdict === "holds") {
    const { gradientError = NaN } = scores;
    return Number.isNaN(gradientError) ? `${off}.` : `${off}, and its gradient by ${percent(gradientError)}.`;
  }
  if (entry.poor.includes("sensitivity"))
    return `${off}. The stabilisation makes ${percent(scores.sensitivity ?? NaN)} of it.`;
  return `${off}, although the sensitivity gives no warning.`;
}

/** Who does best on one problem. Empty until all have been tried. */
export function contestFinding(contest: Contest): string {
  if (!isComplete(contest)) return "";
  const judged = contest.entries.filter((entry) => Number.isFinite(errorOf(entry)));
  const holding = judged.filter(({ verdict }) => verdict === "holds").sort((a, b) => errorOf(a) - errorOf(b));
  if (judged.length === 0) return "No method can be judged here.";
  if (holding.length === 0) return `None of the ${judged.length} holds.`;
  const [best] = holding;
  const count = `${holding.length} of ${judged.length} ${holding.length === 1 ? "holds" : "hold"}`;
  return `${count}. Best of these: ${nameOf(best)}, ${percent(errorOf(best))}.`;
}

/** A method's entry in each contest. */
type Row = Entry[];

const passes = ({ verdict }: Entry) =>
  verdict === "holds" || verdict === "reference" || verdict === "unjudged";

function where(contests: Scoreboard, row: Row, test: (entry: Entry) => boolean): string {
  return listOf(contests.filter((_, k) => test(row[k])).map(({ title }) => title.toLowerCase()));
}

function winnersFinding(contests: Scoreboard, rows: Row[]): string {
  const winners = rows.filter((row) => row.every(passes));
  if (winners.length === 0) return "No method holds on every problem.";
  if (winners.length > 1)
    return `${listOf(winners.map(([entry]) => nameOf(entry)))} hold on every problem here.`;
  const narrowly = where(contests, winners[0], isCloseCall);
  return `Only ${nameOf(winners[0][0])} holds on every problem here${narrowly && `, and on ${narrowly} only just`}.`;
}

/** About the method whose pressure is closest wherever it can be compared, if there is one. */
function closestFinding(contests: Scoreboard, rows: Row[]): string {
  const beats = (entry: Entry, k: number) =>
    entry.verdict === "reference" ||
    rows.every((other) => other[k] === entry || !(errorOf(other[k]) <= errorOf(entry)));
  const closest = rows.find((row) => row.every((entry, k) => !entry.failure && beats(entry, k)));
  if (!closest) return "";
  const sizeIn = (row: Row) => row.at(-1)?.scores.unknowns ?? NaN;
  const size = sizeIn(closest) / sizeIn(rows[0]);
  const price = size > 1.1 ? `, with ${formatRounded(size)} times the unknowns` : "";
  const flaws = where(contests, closest, (entry) => entry.verdict === "rough");
  return `${nameOf(closest[0])} has the least pressure error ${contests.every(({ truth }) => truth) ? "everywhere" : "wherever the truth is known"}${price}${flaws && `, but is rough on ${flaws}`}.`;
}

function paperFinding(contests: Scoreboard, ofS: Row): string {
  const clauses = (["holds", "rough", "wrong"] as const).flatMap((verdict) => {
    const places = where(contests, ofS, (entry) => entry.verdict === verdict);
    return places ? `${verdict === "holds" ? "" : "is "}${verdict} on ${places}` : [];
  });
  const defence = ofS.some(({ verdict }) => verdict === "wrong")
    ? " That contradicts no theorem: the paper's constants depend on the domain, and it recommends S where few cells are anisotropic."
    : "";
  return clauses.length > 0 ? `The paper's S ${clauses.join(", and ")}.${defence}` : "";
}

/** The answer to "which method?". Nothing until all have been tried. S must be the first method. */
export function overallFinding(contests: Scoreboard): string | undefined {
  if (!contests.every(isComplete)) return undefined;
  const rows = contests[0].entries.map((_, k) => contests.map(({ entries }) => entries[k]));
  return [winnersFinding(contests, rows), closestFinding(contests, rows), paperFinding(contests, rows[0])]
    .filter(Boolean)
    .join(" ");
}
