import { readCell, sentence } from "../../../wasm/index.ts";
import { readNumber } from "../../model/typed-number.ts";

/** Why a typed value cannot stand in a point. */
export function valueFault(cell: string): string | undefined {
  const reading = readCell(cell, true, readNumber);
  return "fault" in reading ? sentence(reading.fault) : undefined;
}
