/** Reads the words, lines and numbers of a Gmsh file, as text or as bytes. */
import { formatCount } from "../../notation/numbers.ts";
import { quote } from "../../settings/parse.ts";
import { InputError } from "../../solver/inputError.ts";
import { parseReal } from "../textReader.ts";

const [LF, CR, SPACE, DOLLAR, ZERO] = [..."\n\r $0"].map((letter) => letter.charCodeAt(0));
const LONGEST_WORD = 400;

interface BinaryLayout {
  littleEndian: boolean;
  /** The bytes of a size_t. */
  sizeBytes: number;
}

export class Cursor {
  /** Numbers are read as text while this is absent. */
  binary?: BinaryLayout;
  private section = "";
  private at = 0;
  /** Where the item starts that was read last. */
  private itemStart = 0;
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** An error that says where the cursor stands. */
  error(problem: string, advice = ""): InputError {
    const { bytes, itemStart } = this;
    let line = 1;
    for (let at = 0; at < itemStart; at++)
      if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) line++;
    const place = this.binary ? `byte ${itemStart}` : `line ${line}`;
    return new InputError(`${problem} (${place}, in $${this.section}). ${advice}`.trim());
  }

  private cutOff(): InputError {
    this.itemStart = this.bytes.length - 1;
    return this.error(`The file is cut off: it ends before $End${this.section}`, "Save or copy it again.");
  }

  private skipSpace(): void {
    while (this.bytes[this.at] <= SPACE) this.at++;
  }

  word(): string {
    const { bytes } = this;
    this.skipSpace();
    this.itemStart = this.at;
    let word = "";
    for (; bytes[this.at] > SPACE; this.at++)
      if (word.length < LONGEST_WORD) word += String.fromCharCode(bytes[this.at]);
    return word;
  }

  /** Moves to the start of the next line. */
  restOfLine(): Uint8Array {
    const { bytes, at: start } = this;
    while (this.at < bytes.length && bytes[this.at] !== LF && bytes[this.at] !== CR) this.at++;
    const rest = bytes.subarray(start, this.at);
    this.at += bytes[this.at] === CR && bytes[this.at + 1] === LF ? 2 : 1;
    return rest;
  }

  /** Enters the next section and returns its name. Like Gmsh, it passes over text between sections. */
  nextSection(): string | undefined {
    for (this.skipSpace(); this.at < this.bytes.length; this.skipSpace()) {
      const word = this.word();
      this.restOfLine();
      if (/^\$(?!End)[\w.-]{1,60}$/.test(word)) return (this.section = word.slice(1));
    }
    return undefined;
  }

  endSection(): void {
    const word = this.word();
    if (word === `$End${this.section}`) return;
    if (this.at >= this.bytes.length) throw this.cutOff();
    throw this.error(`The section holds more than its header says, or $End${this.section} is missing`);
  }

  /** Reads what it can of a section that the mesh does not depend on, and moves to its end. */
  skimSection(read: () => void): void {
    const start = this.at;
    try {
      read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    this.at = start;
    this.skipSection();
  }

  skipSection(): void {
    const end = new TextEncoder().encode(`$End${this.section}`);
    for (let at = this.bytes.indexOf(DOLLAR, this.at); at >= 0; at = this.bytes.indexOf(DOLLAR, at + 1)) {
      if (!end.every((byte, k) => this.bytes[at + k] === byte) || this.bytes[at + end.length] > SPACE)
        continue;
      this.at = at + end.length;
      return;
    }
    throw this.cutOff();
  }

  /** Refuses a header that promises more items, of at least so many numbers each, than there is room for. */
  requireRoom(count: number, numbersEach: number, things: string): void {
    if (count * numbersEach * (this.binary ? 4 : 2) <= this.bytes.length - this.at) return;
    throw this.error(
      `The header claims ${formatCount(count)} ${things}, more than the file holds`,
      "The file is cut off or damaged.",
    );
  }

  /** In text, each node and each element ends its line. */
  endRecord(thing: string, tag: number): void {
    if (this.binary) return;
    const { bytes } = this;
    while (bytes[this.at] <= SPACE && bytes[this.at] !== LF && bytes[this.at] !== CR) this.at++;
    if (bytes[this.at] > SPACE) throw this.error(`There are too many or too few numbers for ${thing} ${tag}`);
  }

  private unexpected(word: string, wanted: string): InputError {
    if (this.at >= this.bytes.length && word !== `$End${this.section}`) return this.cutOff();
    if (word.startsWith("$")) return this.error("The header claims more than the section holds");
    return this.error(`Expected ${wanted} but found ${quote(word)}`);
  }

  /** Claims the next bytes, and returns where they start. */
  private take(length: number): number {
    this.itemStart = this.at;
    this.at += length;
    if (this.at > this.bytes.length) throw this.cutOff();
    return this.itemStart;
  }

  textInteger(): number {
    const { bytes } = this;
    this.skipSpace();
    const start = (this.itemStart = this.at);
    let value = 0;
    for (; bytes[this.at] >= ZERO && bytes[this.at] <= ZERO + 9; this.at++)
      value = 10 * value + (bytes[this.at] - ZERO);
    if (bytes[this.at] <= SPACE && value <= Number.MAX_SAFE_INTEGER) return value;
    this.at = start;
    const word = this.word();
    if (Number.isSafeInteger(parseReal(word)) && this.at < bytes.length) return parseReal(word);
    throw this.unexpected(word, "a whole number below 2^53");
  }

  integer(): number {
    return this.binary ? this.view.getInt32(this.take(4), this.binary.littleEndian) : this.textInteger();
  }

  /** A size_t. */
  size(): number {
    const { binary, view } = this;
    const isLong = binary?.sizeBytes === 8;
    const value = isLong ? Number(view.getBigUint64(this.take(8), binary.littleEndian)) : this.integer();
    return this.asCount(value);
  }

  asCount(value: number): number {
    if (value >= 0 && Number.isSafeInteger(value)) return value;
    throw this.error(`${value} cannot be a count or a tag`, "The file is damaged.");
  }

  real(): number {
    if (this.binary) return this.view.getFloat64(this.take(8), this.binary.littleEndian);
    const word = this.word();
    const value = parseReal(word);
    if (Number.isNaN(value)) throw this.unexpected(word, "a finite number");
    return value;
  }

  /** Passes over real numbers that are of no use, and so need not be finite. */
  skipReals(count: number): void {
    if (this.binary) this.take(8 * count);
    else for (let k = 0; k < count; k++) this.word();
  }
}
