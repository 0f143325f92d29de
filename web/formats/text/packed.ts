import { Inflate } from "fflate";
import { joinBytes } from "../../../wasm/index.ts";
import { checkSize } from "./size.ts";

/** DEFLATE packs at most about 1,000 to 1, so one step unpacks at most 16 MB. */
const STEP = 16_384;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** The checksum of zip files, which fflate neither checks nor exports. */
export function crc32(bytes: Uint8Array): number {
  let sum = -1;
  for (let at = 0; at < bytes.length; at++) sum = (sum >>> 8) ^ (CRC_TABLE[(sum ^ (bytes[at] ?? 0)) & 255] ?? 0);
  return ~sum >>> 0;
}

/** Unpacks raw DEFLATE data, stopping at the limit on text whatever size the data claims to have. */
export function inflate(packed: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate((piece) => {
    size += piece.length;
    checkSize(size);
    pieces.push(piece);
  });
  for (let at = 0; at < packed.length; at += STEP)
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  return joinBytes(pieces);
}
