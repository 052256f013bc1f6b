/** Reads a text file of numbers by words or by lines, and says where a fault lies. */
import { formatCount } from "../notation/numbers.ts";
import { quote } from "../settings/parse.ts";
import { InputError } from "../solver/inputError.ts";

const REAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;

/** NaN unless it is a decimal number. Fortran writes its exponents with a D. */
export function parseReal(word: string): number {
  if (!REAL.test(word)) return NaN;
  const value = Number(word);
  return Number.isNaN(value) ? Number(word.replace(/d/i, "e")) : value;
}

export class TextReader {
  /** What is being read, for messages: "the vertices". */
  section = "the header";
  private readonly words: RegExp;
  private readonly lineRest = /[^\r\n]*/y;
  private at = 0;
  private wordStart = 0;

  /** `comment` is the sign that starts one. An equals sign is a word of its own. */
  constructor(
    private readonly text: string,
    private readonly comment: "%" | "#",
  ) {
    this.words = new RegExp(`${comment}[^\\r\\n]*|"[^"\\r\\n]*"|=|[^\\s=${comment}]+`, "g");
  }

  error(problem: string, advice = ""): InputError {
    const ends = /\r\n?|\n/g;
    let line = 1;
    while (ends.test(this.text) && ends.lastIndex <= this.wordStart) line++;
    return new InputError(`${problem} (line ${line}, in ${this.section}). ${advice}`.trim());
  }

  /** Empty at the end of the file. */
  word(): string {
    this.words.lastIndex = this.at;
    for (let match; (match = this.words.exec(this.text));) {
      if (match[0][0] === this.comment) continue;
      [this.wordStart, this.at] = [match.index, this.words.lastIndex];
      return match[0];
    }
    this.at = this.text.length;
    return "";
  }

  /** Without a comment or surrounding space. */
  restOfLine(): string {
    this.lineRest.lastIndex = this.at;
    const [rest] = this.lineRest.exec(this.text) ?? [""];
    this.at += rest.length;
    return rest.split(this.comment, 1)[0].trim();
  }

  cutOff(): InputError {
    return this.error("The file is cut off", "Save or copy it again.");
  }

  private isKeyword(word: string): boolean {
    return /^[a-z_]{3,}$/i.test(word) && !/^(nan|inf|infinity)$/i.test(word);
  }

  private claimsMore(): InputError {
    return this.error("The header claims more than the section holds");
  }

  private checked(word: string, accepts: (value: number) => boolean, wanted: string): number {
    const value = parseReal(word);
    if (accepts(value)) return value;
    if (word === "" || this.at >= this.text.length) throw this.cutOff();
    if (this.isKeyword(word)) throw this.claimsMore();
    throw this.error(`Expected ${wanted} but found ${quote(word)}`);
  }

  real(word = this.word()): number {
    return this.checked(word, Number.isFinite, "a finite number");
  }

  integer(word = this.word()): number {
    return this.checked(word, Number.isSafeInteger, "a whole number");
  }

  /** The words of the next line that has any: at least `least`, and at most `spare` more. */
  record(thing: string, least: number | ((first: string) => number), spare: number): string[] {
    const words = `${this.word()} ${this.restOfLine()}`.trim().split(/\s+/, 100);
    const wanted = typeof least === "number" ? least : least(words[0]);
    if (words.length >= wanted && words.length <= wanted + spare) return words;
    if (this.at >= this.text.length && words.length < wanted) throw this.cutOff();
    if (this.isKeyword(words[0])) throw this.claimsMore();
    throw this.error(`There are too ${words.length < wanted ? "few" : "many"} numbers for ${thing}`);
  }

  /** Refuses a count of items that there is no room for. */
  count(things: string, word = this.word()): number {
    const count = this.checked(
      word,
      (value) => Number.isSafeInteger(value) && value >= 0,
      `the number of ${things}`,
    );
    if (4 * count <= this.text.length - this.at) return count;
    throw this.error(
      `The header claims ${formatCount(count)} ${things}, more than the file holds`,
      "The file is cut off or damaged.",
    );
  }
}
