import type { EncodedNumbers, Progress } from "../../wasm/index.ts";
import {
  encodeList,
  encodePosed,
  isCancellation,
  loadCore,
  MINIMAL_PAGE_SIZE,
  nextTurn,
  ProblemError,
  Runner,
} from "../../wasm/index.ts";
import { type Draft, typedProblem } from "../model/draft.ts";
import { allRows, widestMatrix } from "../model/grids.ts";
import { readNumber } from "../model/typed-number.ts";
import type { Remedy } from "../solution/remedy.ts";
import { isSmall, remedyFor } from "../solution/remedy.ts";
import type { Run, Solved } from "../solution/work.ts";
import { onlySystem, withParts, workOut } from "../solution/work.ts";

const PROGRESS_AFTER_MS = 200;
const SMALL_ENTRIES = 1000;
/** Above this many entries, a solve waits for a pause in the typing. */
const LARGE_ENTRIES = 100_000;
const TYPING_PAUSE_MS = 150;
const SLICE_MS = 20;
/** So long a stopped job that has not begun its search may take to find a first point. */
const STOP_GRACE_MS = 2000;

export type Status =
  | { kind: "working"; slow: boolean; progress?: Progress; isStopping?: boolean }
  | { kind: "solved" }
  /** Stopped before there was anything to show. */
  | { kind: "stopped" }
  | { kind: "invalid"; error: ProblemError }
  | { kind: "failed"; message: string };

const NO_WEBASSEMBLY =
  "This calculator needs WebAssembly, which this browser lacks or this site forbids. " +
  "Use a current Chrome, Edge, Firefox or Safari, or open the calculator in a tab of its own.";

const entriesOf = (draft: Draft): number => allRows(draft).length * widestMatrix(draft);

/** Keeps a solution in step with a draft: each new draft cancels the work on the one before. */
export class Solving {
  readonly runner = new Runner();
  status: Status = { kind: "working", slow: false };
  /** The latest solution. It is that of the present draft only while the status is "solved". */
  latest: Solved | undefined;
  /** The same before any page of it was turned. */
  first: Solved | undefined;
  /** Where the latest has no solution. For a large problem it comes after the verdict. */
  remedy: Remedy | undefined;

  readonly #changed: () => void;
  readonly #rowCache = new WeakMap<readonly unknown[], EncodedNumbers>();
  #cancel = new AbortController();
  #stop = new AbortController();

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** Aborts when the present draft is replaced, or the calculator closed. */
  get outdated(): AbortSignal {
    return this.#cancel.signal;
  }

  /** Before a large problem that is no edit of the last, the old solution is not worth laying out again, faded. */
  makeWayFor(draft: Draft): void {
    if (entriesOf(draft) > LARGE_ENTRIES) this.latest = this.first = this.remedy = undefined;
  }

  async start(draft: Draft): Promise<void> {
    this.#cancel.abort();
    [this.#cancel, this.#stop] = [new AbortController(), new AbortController()];
    const [cancel, signal] = [this.#cancel.signal, this.#stop.signal];
    const report = (status: Status): void => {
      if (cancel.aborted) return;
      this.status = status;
      this.#changed();
    };
    let working: Status & { kind: "working" } = { kind: "working", slow: false };
    const update = (change: { slow: true } | { progress: Progress }): void => {
      working = { ...working, ...change };
      if (working.slow && !signal.aborted) report(working);
    };
    const entries = entriesOf(draft);
    // A small problem is usually solved within this task, and then is drawn once, without being faded first.
    this.status = working;
    if (entries > SMALL_ENTRIES) report(working);
    else setTimeout(() => this.status === working && report(working));
    const timer = setTimeout(update, PROGRESS_AFTER_MS, { slow: true });
    try {
      const core = await loadCore().catch(() => undefined);
      if (!core) return report({ kind: "failed", message: NO_WEBASSEMBLY });
      const isLarge = entries > LARGE_ENTRIES;
      if (isLarge) {
        await new Promise((resume) => setTimeout(resume, TYPING_PAUSE_MS));
        await this.#encodeRows(draft, cancel);
      }
      cancel.throwIfAborted();
      const encoded = encodePosed(typedProblem(draft), { read: readNumber, rowCache: this.#rowCache });
      if (isLarge) await nextTurn();
      const options = { cancel, signal, onProgress: (progress: Progress) => update({ progress }) };
      const run: Run = (job) => this.runner.run(job, options);
      const solved = await workOut(core, draft, encoded, run);
      const show = (remedy?: Remedy): void => {
        cancel.throwIfAborted();
        clearTimeout(timer);
        if (this.first !== solved) this.first = this.latest = solved;
        this.remedy = remedy;
        report({ kind: "solved" });
      };
      if (!isSmall(solved)) show();
      const remedy = await remedyFor(solved, run);
      if (remedy || this.first !== solved) show(remedy);
    } catch (error) {
      if (error instanceof ProblemError) report({ kind: "invalid", error });
      else
        report(
          isCancellation(error) ? { kind: "stopped" } : { kind: "failed", message: `The calculation failed: ${error}` },
        );
    } finally {
      clearTimeout(timer);
    }
  }

  /** Fills the cache of rows a slice at a time. A bad cell is left for `encodePosed`, which names its place. */
  async #encodeRows(draft: Draft, cancel: AbortSignal): Promise<void> {
    const rules = { unit: true, placeOf: () => ({}), read: readNumber };
    let pauseAt = 0;
    for (const row of Object.values(typedProblem(draft)).flat().filter(Array.isArray)) {
      if (performance.now() > pauseAt) {
        await nextTurn();
        pauseAt = performance.now() + SLICE_MS;
      }
      try {
        cancel.throwIfAborted();
        if (!this.#rowCache.has(row)) this.#rowCache.set(row, encodeList(row, rules));
      } catch {
        return;
      }
    }
  }

  /** Winds the search up with the best point so far. Steps 1 to 3 cannot pause, so they are dropped unless they end soon. */
  stop(): void {
    this.#stop.abort();
    const { status, outdated } = this;
    if (status.kind !== "working") return;
    this.status = { ...status, isStopping: true };
    this.#changed();
    if (status.progress) return;
    setTimeout(() => {
      if (outdated.aborted || this.status.kind !== "working") return;
      this.close();
      this.status = { kind: "stopped" };
      this.#changed();
    }, STOP_GRACE_MS);
  }

  /** Replaces the minimal solutions on show by those from `offset` on. Rejects where the draft changes first. */
  turnPage(offset: number): Promise<void> {
    return this.#amend(async (solved, run) => {
      const system = onlySystem(solved);
      if (!system) return solved;
      const minimal = await run({
        task: "minimalPage",
        problem: system.encoded,
        input: { offset, limit: MINIMAL_PAGE_SIZE },
      });
      const trace = { ...system.trace, minimal };
      return solved.kind === "relation" ? { ...solved, parts: [{ ...system, trace }] } : { ...solved, trace };
    });
  }

  /** The same for the parts of a relation equation. */
  turnParts(firstPart: number): Promise<void> {
    return this.#amend(async (solved, run) =>
      solved.kind === "relation" ? withParts(solved, firstPart, run) : solved,
    );
  }

  async #amend(amended: (solved: Solved, run: Run) => Promise<Solved>): Promise<void> {
    if (!this.latest || this.status.kind !== "solved") return;
    const cancel = this.outdated;
    const solved = await amended(this.latest, (job) => this.runner.run(job, { cancel }));
    cancel.throwIfAborted();
    this.latest = solved;
    this.#changed();
  }

  close(): void {
    this.#cancel.abort();
    this.#cancel = new AbortController();
    this.runner.close();
  }
}
