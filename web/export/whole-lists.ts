import { type EncodedProblem, type MinimalPage, nextTurn } from "../../wasm/index.ts";
import type { Run } from "../solution/work.ts";

/** There can be exponentially many minimal solutions, so a listing ends once their x and e hold this many numbers. */
export const MOST_NUMBERS = 2_000_000;

/** Work that the reader can end early, by the signal that `run` heeds too. */
export interface Stoppable {
  run: Run;
  signal: AbortSignal;
}

/** Gives a function that lists all minimal solutions of a system. Its calls share the bound. */
export function lister({ run, signal }: Stoppable): (problem: EncodedProblem) => Promise<MinimalPage> {
  let left = MOST_NUMBERS;
  return async (problem) => {
    const each = problem.variables + problem.b2.values.length;
    const limit = Math.floor(left / each);
    if (signal.aborted || limit === 0) return { offset: 0, corners: [], last: false };
    const page = await run({ task: "minimalPage", problem, input: { offset: 0, limit } });
    left -= each * page.corners.length;
    // Small systems are listed on the spot, and thousands in a row would hold up the page.
    await nextTurn();
    return page;
  };
}

/** What stands with a list that did not reach its end. */
export function notComplete({ signal }: Stoppable): string {
  const reason = signal.aborted ? "was stopped" : `ends at ${MOST_NUMBERS / 1e6} million numbers`;
  return `NOT COMPLETE: the list of minimal solutions ${reason}.`;
}
