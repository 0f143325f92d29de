function remainderOf(byte: number): number {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
}

let remainders: Int32Array | undefined;

/** The checksum of zip files, which fflate neither checks nor exports. */
export function crc32(bytes: Uint8Array): number {
  remainders ??= Int32Array.from({ length: 256 }, (_, byte) => remainderOf(byte));
  let sum = -1;
  for (let at = 0; at < bytes.length; at++) sum = (sum >>> 8) ^ (remainders[(sum ^ (bytes[at] ?? 0)) & 255] ?? 0);
  return ~sum >>> 0;
}

export function checksumOf(text: string): number {
  return crc32(new TextEncoder().encode(text));
}

/** A short name for a text, and a check on it. */
export function digest(text: string): string {
  return checksumOf(text).toString(36);
}
