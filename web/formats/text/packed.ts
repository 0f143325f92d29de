import { Inflate } from "fflate";
import { joinBytes } from "../../../wasm/index.ts";
import { checkSize } from "./size.ts";

/** DEFLATE packs at most about 1,000 to 1, so one step unpacks at most 16 MB. */
const STEP = 16_384;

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
