import { crc32 } from "../text/checksum.ts";
import { inflate } from "../text/packed.ts";
import { checkSize } from "../text/size.ts";
import { decodeText } from "../text/text.ts";

const [DIRECTORY_END, ZIP64_LOCATOR, ALL_ONES] = [0x06054b50, 0x07064b50, 0xffffffff];

/** Gives the text of a file in a zip archive, or "" where there is none. Damage throws a plain Error. */
export function openZip(bytes: Uint8Array): (name: string) => string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== DIRECTORY_END) end--;

  // Zip64 has a second, wider end. The upper halves of its numbers are 0 in any file within the limits.
  const wide = end >= 20 && long(end - 20) === ZIP64_LOCATOR ? long(end - 12) : 0;
  const [start, count, again] = wide
    ? [48, 32, 24].map((at) => long(wide + at))
    : [long(end + 16), short(end + 10), short(end + 8)];

  /** An entry's size, packed size and position. One that is all ones is found among its extra fields. */
  const measures = (entry: number): number[] => {
    let extra = entry + 46 + short(entry + 28);
    const given = [24, 20, 42].map((at) => long(entry + at));
    while (given.includes(ALL_ONES) && short(extra) !== 1) extra += 4 + short(extra + 2);
    let next = 0;
    return given.map((measure) => (measure === ALL_ONES ? long(extra + 4 + 8 * next++) : measure));
  };

  const entries = new Map<string, number>();
  for (let at = start ?? 0, left = count ?? 0; left > 0; left--) {
    const [, , header = 0] = measures(at);
    const [name = "", repeated] = [at + 46, header + 30].map((from) => {
      return new TextDecoder().decode(bytes.subarray(from, from + short(at + 28)));
    });
    if (name !== repeated || short(at + 28) !== short(header + 26)) throw new Error("wrong name");
    entries.set(name.toLowerCase().replaceAll("\\", "/").replace(/^\//, ""), at);
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
  }

  if (entries.size !== again) throw new Error("wrong count");

  let unpacked = 0;
  return (name) => {
    const entry = entries.get(name.toLowerCase());
    if (entry === undefined) return "";
    const [size = 0, packedSize = 0, header = 0] = measures(entry);
    unpacked += Math.max(size, packedSize);
    checkSize(unpacked);
    const from = header + 30 + short(header + 26) + short(header + 28);
    const stored = bytes.subarray(from, from + packedSize);
    const content = short(entry + 10) === 0 ? stored : inflate(stored);
    if (content.length !== size || crc32(content) !== long(entry + 16)) throw new Error("wrong checksum");
    return decodeText(content);
  };
}
