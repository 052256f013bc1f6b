/** The little markup of a lesson's texts: blank lines, $TeX$ and {figures}. All else is plain text. */

interface Piece {
  kind: "text" | "maths" | "figure";
  text: string;
}

/** Dollar signs must hug their formula, and no digit may follow, so that "$5 or $10" stays text. */
const MATHS = /\$([^\s$](?:[^$]*[^\s$])?)\$(?!\d)/;
const FIGURE = /\{(\w+)\}/;

function alternate(text: string, pattern: RegExp, kind: Piece["kind"]): Piece[] {
  return text.split(pattern).map((part, index) => ({ kind: index % 2 ? kind : "text", text: part }));
}

export const paragraphsOf = (text: string): string[] => text.split(/\n\s*\n/).filter((part) => part.trim());

export function piecesOf(text: string, hasFigures: boolean): Piece[] {
  return alternate(text, MATHS, "maths")
    .flatMap((piece) =>
      hasFigures && piece.kind === "text" ? alternate(piece.text, FIGURE, "figure") : piece,
    )
    .filter((piece) => piece.text);
}

export const figureNames = (text: string): string[] =>
  piecesOf(text, true).flatMap((piece) => (piece.kind === "figure" ? piece.text : []));
