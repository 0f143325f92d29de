import { LIMITS, ProblemError } from "../../../wasm/index.ts";

/** Longer text would hold up the page, so a worker reads it. */
export const LONGEST_READ_AT_ONCE = 60_000;

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.textBytes) throw new ProblemError({ code: "inputTooLong" });
}
