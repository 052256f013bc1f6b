/** Rewrites what is pasted from Desmos, TeX, MATLAB, Python, FEniCS and PDFs, and keeps track of each place. */
import type { Span } from "./formulaError.ts";
import { GREEK } from "./vocabulary.ts";

export interface Source {
  text: string;
  /** Per character of `text`: what it stands for in the typed text. */
  spans: Span[];
}

/** A named group `kept` keeps its places, and stands where the replacement has "$". */
type Rule = [pattern: RegExp, replacement: string | ((match: RegExpExecArray) => string)];

const PRINT: Rule[] = [
  // Mathematical italics, ligatures and full-width forms, but not superscripts.
  [/[\p{Lu}\p{Ll}\p{Nd}！-～]/gu, ([letter]) => letter.normalize("NFKC")],
  [/[₀-₉ₐ-ₜ]+/g, ([letters]) => `_${letters.normalize("NFKC")}`],
  [/[\u200b\u2061-\u2063$]/g, " "],
];

const TEX_SYMBOLS = new Map(
  Object.entries({
    "*": "cdot times ast",
    "/": "div",
    "≤": "le leq leqslant",
    "≥": "ge geq geqslant",
    "<": "lt",
    ">": "gt",
    "&": "land wedge",
    "∨": "lor vee",
    "¬": "neg lnot",
    "|": "vert",
    "abs(": "lvert",
    "floor(": "lfloor",
    "ceil(": "lceil",
    ")": "rvert rfloor rceil",
    θ: "vartheta",
    "": "quad qquad displaystyle",
  }).flatMap(([symbol, commands]) => commands.split(" ").map((command) => [command, symbol])),
);

/** The parser reads this sign as \frac. */
export const FRACTION = "⅟";

const TEX: Rule[] = [
  [/\\left\|/g, " abs("],
  [/\\right\|/g, ")"],
  [/\\(left|right|[bB]igg?[lr]?)(?![a-z])|\\[ ,;:!()[\]]/g, " "],
  [/\\(operatorname|mathrm|mathit|text)\s*\{(?<kept>[^{}]*)\}/dg, " $"],
  [/\\[dt]?frac\s*(\d)\s*(\d)/g, ([, above, below]) => `(${above}/${below})`],
  [/\\[dt]?frac/g, FRACTION],
  [/\\sqrt\s*\[(?<kept>[^\]]*)\]\s*\{/dg, " root($, "],
  // Desmos writes ln for the natural logarithm, and means the decimal one by \log.
  [/\\log(?![_a-z])/g, " lg "],
  [
    /\\([a-zA-Z]+)/g,
    ([, name]) => TEX_SYMBOLS.get(name) ?? (Object.hasOwn(GREEK, name) ? GREEK[name] : ` ${name}`),
  ],
  [/_\s*\{\s*(?<kept>[\p{L}\d]+)\s*\}/dgu, "_$ "],
  // Desmos has cases in braces, {x < 0: a, b}, and restrictions, y < 1 {x > 0}.
  [/\\\{(?<kept>[^\\:]*):/dg, " where($, "],
  [/(?<=\S\s*)\\\{(?=[^\\]*[<>≤≥])/g, " and ("],
  [/\\(?<kept>[{}])/dg, "$"],
];

const CODE: Rule[] = [
  [/(#|;\s*(%|\/\/)).*$/gs, ""],
  [/;\s*$/g, ""],
  [/^\s*(\w+\s*=\s*)?(\w+\.)?Expression\s*\(\s*(["'])(?<kept>.*?)\3.*$/dgs, "$"],
  [/["'“”‘’]/g, " "],
  [/^\s*(return\b|(\w+\s*=\s*)?(@\s*\([\w\s,]*\)|lambda\b[\w\s,]*:))/g, ""],
  [/(?<![a-z_])((np|numpy|math|ufl|sp|sym|sympy|dolfin|df|fenics|fe|jnp|torch)\.|std::)(?=[a-z])/gi, " "],
  [/\.(?=[*/^])/g, ""],
  // NumPy and UFL write these operators as functions, which the parser takes too.
  [/\blogical_(?=and|or|not)/g, ""],
  [/\b(lt|le|gt|ge)(?=\s*\()/g, ([name]) => TEX_SYMBOLS.get(name) ?? name],
];

function rewrite({ text, spans }: Source, [pattern, replacement]: Rule): Source {
  const result: Source = { text: "", spans: [] };
  function copy(from: number, to: number): void {
    result.text += text.slice(from, to);
    result.spans.push(...spans.slice(from, to));
  }
  let done = 0;
  for (const match of text.matchAll(pattern)) {
    copy(done, match.index);
    done = match.index + match[0].length;
    const span = { start: spans[match.index].start, end: spans[done - 1].end };
    const kept = match.indices?.groups?.kept;
    for (const unit of (typeof replacement === "string" ? replacement : replacement(match)).split("")) {
      if (kept && unit === "$") copy(...kept);
      else result.spans[(result.text += unit).length - 1] = span;
    }
  }
  copy(done, text.length);
  return result;
}

export function inPlainNotation(typed: string): Source {
  const spans = Array.from({ length: typed.length }, (_, start) => ({ start, end: start + 1 }));
  return [...PRINT, ...TEX, ...CODE].reduce(rewrite, { text: typed, spans });
}
