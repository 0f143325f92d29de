import type { Trace } from "../../../wasm/index.ts";
import { digest } from "../../formats/text/checksum.ts";
import type { Draft } from "../../model/draft.ts";
import { problemOf } from "../../model/draft.ts";
import type { Exercise } from "../../model/exercises.ts";
import { LARGEST } from "../../model/exercises.ts";
import { gridSize, shownGrids, widestMatrix } from "../../model/grids.ts";
import { isWhole } from "../../solution/minimal-table.ts";
import type { Shown } from "../shown.ts";
import type { Attempt } from "./attempt.ts";
import type { PracticeProgress } from "./progress.ts";
import { type AttemptRecord, readRecord, writeRecord } from "./record.ts";

/** So many problems keep their attempts over a reload. */
const MOST_KEPT = 20;

/** By problem, so that the work outlasts a slip in the grids, Undo, and a look at the solution. */
interface Entry {
  exercise?: Exercise;
  record?: string;
  typed?: string[];
}

export function isTooLarge(draft: Draft, { minimal }: Partial<Trace> = {}): boolean {
  const heights = shownGrids(draft).map((name) => gridSize(draft, name).rows);
  return (minimal && !isWhole(minimal)) || Math.max(widestMatrix(draft), ...heights) > LARGEST;
}

const keyOf = (draft: Draft): string => digest(JSON.stringify(problemOf(draft)));

/** One calculator's free practice: the attempts, the exercise numbers, and what the picker was set to. */
export class Practice {
  /** The picker's fields, as typed. The task follows the problem on show until one is chosen. */
  wanted = { exercise: "", variables: "3", rows: "3", outcome: "any", task: "" };
  #entries = new Map<string, Entry>();
  #open: { key: string; attempt: Attempt } | undefined;

  exerciseOf(draft: Draft): Exercise | undefined {
    return isTooLarge(draft) ? undefined : this.#entries.get(keyOf(draft))?.exercise;
  }

  name(draft: Draft, exercise: Exercise): void {
    this.#update(keyOf(draft), { exercise });
  }

  /** The caller makes the attempt, so that the first screen needs none of its code. */
  attemptAt(shown: Shown, begin: (record: AttemptRecord) => Attempt): Attempt {
    if (this.#open?.attempt.shown === shown) return this.#open.attempt;
    this.#putAway();
    const key = keyOf(shown.solved.draft);
    const { record, typed = [] } = this.#entries.get(key) ?? {};
    const attempt = begin(readRecord(record));
    // The same problem is worded anew when the numbers' style changes.
    const { feedback, marks } = this.#open?.key === key ? this.#open.attempt : attempt;
    this.#open = { key, attempt: Object.assign(attempt, { typed, feedback, marks }) };
    return attempt;
  }

  restart(attempt: Attempt): void {
    this.#open = { key: keyOf(attempt.shown.solved.draft), attempt };
  }

  /** Leaving an open question for the solution counts as a working. */
  lookedAt(shown: Shown): PracticeProgress | undefined {
    const { draft } = shown.solved;
    const attempt = this.#open?.attempt.shown.solved.draft === draft ? this.#open.attempt : undefined;
    if (!attempt?.question) return undefined;
    attempt.counts.working++;
    return attempt.progress(attempt.question.name, "working", this.exerciseOf(draft)?.seed ?? null);
  }

  toJSON(): object {
    this.#putAway();
    return { wanted: this.wanted, entries: [...this.#entries].slice(-MOST_KEPT) };
  }

  /** Takes what `toJSON` gave, or nothing for a fresh start. */
  restore({ wanted, entries }: { wanted?: Practice["wanted"]; entries?: [string, Entry][] } = {}): void {
    this.wanted = { ...new Practice().wanted, ...wanted };
    this.#entries = new Map(entries);
    this.#open = undefined;
  }

  #putAway(): void {
    const open = this.#open;
    if (open) this.#update(open.key, { record: writeRecord(open.attempt.record), typed: open.attempt.typed });
  }

  /** The latest stands last. */
  #update(key: string, change: Entry): void {
    const entry = { ...this.#entries.get(key), ...change };
    this.#entries.delete(key);
    this.#entries.set(key, entry);
  }
}
