/** Labels as LaTeX, in plain ASCII: symbols become mathematics, and words stay text. */
import { runsOf } from "../../notation/scripts.ts";

const COMMANDS =
  "∇nabla ·cdot ×times ÷div ±pm ≤le ≥ge ≈approx ≠ne →to ∞infty ∂partial √surd ∫int ∈in …ldots " +
  "αalpha βbeta γgamma δdelta εvarepsilon ηeta θtheta κkappa λlambda μmu νnu πpi ρrho σsigma τtau φvarphi ψpsi " +
  "ωomega ΓGamma ΔDelta ΣSigma ΩOmega";

const SYMBOLS: Record<string, string> = {
  ...Object.fromEntries(COMMANDS.split(" ").map((entry) => [entry[0], `\\${entry.slice(1)} `])),
  "‖": "\\|",
  "−": "-",
  "–": "\\mbox{--}",
  "’": "'",
  "°": "{}^\\circ ",
  "%": "\\%",
  "&": "\\&",
  "#": "\\#",
};

/** Words with a symbol or an index, and single letters other than the article. */
const isMaths = (word: string) => /[^ -~]|[_^=|+<>]|^[b-zB-Z]$/.test(word);

function maths(text: string): string {
  const formula = runsOf(text).map(({ text, level }) => {
    const symbols = text.replace(/[A-Za-z]{2,}|./gu, (found) =>
      found.length > 1 ? `\\mathrm{${found}}` : (SYMBOLS[found] ?? found),
    );
    return level === "base" ? symbols : `${level === "sub" ? "_" : "^"}{${symbols}}`;
  });
  return `$${formula.join("")}$`;
}

export function toLatex(label: string): string {
  const pieces = label.split(/([,:;]? |\.$)/);
  for (let k = pieces.length - 3; k >= 0; k -= 2) {
    if (pieces[k + 1] === " " && isMaths(pieces[k]) && isMaths(pieces[k + 2].split(" ")[0])) {
      pieces.splice(k, 3, `${pieces[k]} ${pieces[k + 2]}`);
    }
  }
  return pieces
    .map((piece) => (isMaths(piece.split(" ")[0]) ? maths(piece) : piece.replace(/[%&#]/g, "\\$&")))
    .join("");
}

/** A generous guess at a label's width in 10-point type, in points. Signs stand in spaces of their own. */
export function widthOf(label: string): number {
  const ofCharacter = (character: string) => {
    if (/[.,:()|fijlrt]/.test(character)) return 3.5;
    if (/[\d/‖ ]/.test(character)) return 5;
    return /[a-z]/.test(character) ? 5.6 : 9;
  };
  return runsOf(label)
    .flatMap(({ text, level }) => [...text].map((one) => ofCharacter(one) * (level === "base" ? 1 : 0.85)))
    .reduce((sum, width) => sum + width, 0);
}
