import deflated from "generated:core-bytes";
import { fromBase64 } from "./base64.ts";
import { joinBytes } from "./join-bytes.ts";

let bytes: Promise<Uint8Array> | undefined;

/** The engine's own inflater is several times faster at start-up, but Bun and jsdom may lack it. */
async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  if (typeof DecompressionStream === "undefined") return (await import("./unzlib.ts")).unzlibSync(packed);
  const { readable, writable } = new DecompressionStream("deflate");
  const writer = writable.getWriter();
  void writer.write(packed);
  void writer.close();
  const reader = readable.getReader();
  const pieces: Uint8Array[] = [];
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) pieces.push(piece.value);
  return joinBytes(pieces);
}

/** The core's WebAssembly. Every caller gets the same array: post it to a worker, but do not transfer it. */
export function coreBytes(): Promise<Uint8Array> {
  bytes ??= unpack(fromBase64(deflated));
  return bytes;
}
