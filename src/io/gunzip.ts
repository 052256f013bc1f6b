// The entry for Node imports its worker threads, which would keep the library out of browsers.
import { Gunzip } from "fflate/browser";
import { InputError } from "../solver/inputError.ts";
import { MAX_FILE_MEGABYTES } from "../solver/mesh/imported/limits.ts";

/** A piece of this size unpacks to 17 MB at most, so the limit is noticed in time. */
const PIECE = 1 << 14;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[at]) & 255];
  return ~crc;
}

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

const damaged = () => new InputError("The gzip file is cut off or damaged. Pack or copy it again.");

/** fflate checks no sums, and a damaged digit would move a node unnoticed. So they are checked here. */
export function gunzip(packed: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  /** A file may hold several members, each of which ends with its CRC and its size. */
  const members: { packedEnd: number; end: number }[] = [];
  let size = 0;
  const stream = new Gunzip((piece) => {
    size += piece.length;
    if (size > MAX_FILE_MEGABYTES * 1e6)
      throw new InputError(
        `Unpacked, the file is larger than the limit of ${MAX_FILE_MEGABYTES} MB. Use a coarser mesh.`,
      );
    pieces.push(piece);
  });
  stream.onmember = (packedEnd) => members.push({ packedEnd, end: size });
  try {
    for (let at = 0; at < packed.length; at += PIECE)
      stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  members.push({ packedEnd: packed.length, end: size });

  const bytes = new Uint8Array(size);
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  members.forEach(({ packedEnd, end }, k) => {
    const member = bytes.subarray(members[k - 1]?.end ?? 0, end);
    if (packedEnd < 18 || packedEnd > packed.length) throw damaged();
    if (
      view.getInt32(packedEnd - 8, true) !== crc32(member) ||
      view.getUint32(packedEnd - 4, true) !== member.length
    )
      throw damaged();
  });
  return bytes;
}
