const SUBSCRIPT = /(_[\p{L}\d]+|[₀-₉]+)/u;

/** Plain text with its subscripts set as such: "S_cip", "x₀". */
export function Subscripts({ children }: { children: string }) {
  return (
    <span>
      {children
        .split(SUBSCRIPT)
        .map((part, i) => (i % 2 ? <sub key={i}>{part.replace("_", "").normalize("NFKC")}</sub> : part))}
    </span>
  );
}
