import { LIMITS, ProblemError } from "../../../wasm/index.ts";
import { plainSigns } from "../../model/characters.ts";
import { checkLimit } from "./cells.ts";
import { checkSize } from "./size.ts";

/** Older code pages that have a sign which a problem needs. Others differ from Windows-1252 only in labels. */
const CODE_PAGES = ["macintosh", "gbk", "shift_jis", "euc-kr", "big5", "windows-1253"];
const LONE_SIGN = /(?:^|[,;\t\n\r" ])[≤≥≦≧λ][,;\t" =]/;
/** Twice the limit leaves room for labels and empty lines. */
const MOST_SEPARATORS = 2 * LIMITS.entries;

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    // As a stream, since some versions of Node otherwise take Windows-1252 for Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: encoding !== "utf-8" }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Digits and separators have a zero byte in UTF-16, and its side tells the byte order. */
function utf16Order(bytes: Uint8Array): string | undefined {
  const mark = String(bytes.subarray(0, 2));
  const start = bytes.subarray(0, 2000);
  const [even = 0, odd = 0] = [0, 1].map((side) => start.filter((byte, at) => !byte && at % 2 === side).length);
  if (mark !== "255,254" && mark !== "254,255" && Math.abs(even - odd) * 8 <= start.length) return undefined;
  return mark === "255,254" || (mark !== "254,255" && odd > even) ? "utf-16le" : "utf-16be";
}

export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  const unicode = decodeAs(order ?? "utf-8", bytes);
  if (unicode !== undefined) return unicode;
  if (order) throw new ProblemError({ code: "undecodable" });
  if (String(bytes.subarray(0, 3)) === "239,187,191") return new TextDecoder().decode(bytes);
  for (const codePage of CODE_PAGES) {
    const text = decodeAs(codePage, bytes);
    if (text && LONE_SIGN.test(text)) return text;
  }
  return decodeAs("windows-1252", bytes) ?? "";
}

/** Refuses a flood of line ends or of separators before any work is done on it. */
function checkSeparators(text: string): void {
  let [lines, cells] = [0, 0];
  for (let at = 0; at < text.length && Math.max(lines, cells) <= MOST_SEPARATORS; at++) {
    const code = text.charCodeAt(at);
    if (code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10)) lines++;
    else if (code === 9 || code === 38 || code === 44 || code === 59) cells++;
  }
  if (lines > MOST_SEPARATORS) checkLimit(lines, "rows");
  if (cells > MOST_SEPARATORS) checkLimit(cells, "entries");
}

/** Text with one kind of line end, quote, comma and relation sign. Every line keeps its number. */
export function cleanText(source: string): string {
  checkSize(source.length);
  checkSeparators(source);
  const text = source
    .replace(/\r\r?\n|[\r\v\f]/g, "\n")
    .replace(/^```.*/gm, "")
    .replaceAll("\\[Lambda]", "λ");
  if (!/[^\t\n -~]/.test(text)) return text;
  if (text.length * 3 > LIMITS.textBytes) checkSize(new TextEncoder().encode(source).length);
  return plainSigns(text)
    .replace(/[\x85\u2028\u2029]/g, "\n")
    .replace(/\cZ\n?$|[^\P{Cc}\s]\[[\d;]{0,20}m|^```.*/gmu, "")
    .replace(/[\u{1d400}-\u{1d7ff}]/gu, (letter) => letter.normalize("NFKC"))
    .replace(/[“”„«»]/g, '"')
    .replace(/[‘’′]/g, "'")
    .replace(/[⩽≦]/g, "≤")
    .replace(/[⩾≧]/g, "≥")
    .replace(/،/g, ",")
    .replace(/؛/g, ";");
}
