import { LIMITS, ProblemError } from "../../../wasm/index.ts";

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.textBytes) throw new ProblemError({ code: "inputTooLong" });
}
