import type { ProblemError } from "../../wasm/index.ts";
import { asProblemError, isCancellation } from "../../wasm/index.ts";
import type { Draft } from "../model/draft.ts";
import { sameBut } from "../model/draft.ts";
import { EXAMPLES, type Example, FIRST_EXAMPLE, FIRST_RELATION } from "../model/examples.ts";
import { inPageWords } from "../model/page-words.ts";
import type { TaskChoice } from "../model/tasks.ts";
import { withTask } from "../model/tasks.ts";
import { DEFAULT_VIEW, type View } from "../model/view.ts";
import type { Explanation, Section } from "../solution/document.ts";
import { tableIn } from "../solution/document.ts";
import { History } from "./history.ts";
import type { Homework } from "./homework/homework.ts";
import { Practice } from "./practice/practice.ts";
import type { PracticeProgress } from "./practice/progress.ts";
import type { Shown, Worked } from "./shown.ts";
import { worded } from "./shown.ts";
import { Solving } from "./solving.ts";

/** A message about the last thing done. It is plain text, and may quote the user. */
export interface Notice {
  text: string;
  isError?: boolean;
  action?: { label: string; run: () => void };
}

/** A cell of the worked solution, by its table's id. */
export interface ChosenCell {
  table: string;
  row: number;
  column: number;
}

const SETTINGS = ["task", "operator", "lambda", "sense", "equations", "unknown"];

/** The state of one calculator. Fires "change" whenever any of it changes. */
export class Calculator extends EventTarget {
  readonly solving = new Solving(() => this.changed());
  /** The address of the calculator's own page, without a fragment, where there is one to link to. */
  pageAddress: string | undefined;
  /** The reader's own problem, as it was when an example or an exercise took its place. */
  setAside: Draft | undefined;
  /** The example that the draft was when it was loaded, however it has been edited since. */
  beganAs: Example | undefined;
  readonly practice = new Practice();
  /** Where this is set, it is all that is shown, and the draft plays no part. */
  assignment: Homework | undefined;
  /** How many steps are on show, where they come one at a time. */
  revealed = 0;
  /** Moves on or back by a screenful. Set by whichever part shows the steps one at a time. */
  step: ((move: 1 | -1) => void) | undefined;
  /** Pages to print in place of the solution. */
  toPrint: Section[][] | undefined;
  #isOwn = false;
  #history = new History<Draft>(FIRST_EXAMPLE.draft);
  #view = DEFAULT_VIEW;
  #notice: Notice | undefined;
  #chosen: ChosenCell | undefined;
  #isOpen = false;
  /** What the task menu returns to: the last system while a relation equation is on show, and the other way round. */
  #otherKind: Draft | undefined;
  #worded: { causes: unknown[]; worked: Worked; shown: Shown | undefined } | undefined;
  #explained: { worked: Worked; chosen: ChosenCell; explanation: Explanation | undefined } | undefined;

  get draft(): Draft {
    return this.#history.present;
  }

  get view(): View {
    return this.#view;
  }

  get notice(): Notice | undefined {
    return this.#notice;
  }

  get chosen(): ChosenCell | undefined {
    return this.#chosen;
  }

  get history(): Pick<History<Draft>, "canUndo" | "canRedo" | "isInRun" | "endRun"> {
    return this.#history;
  }

  /** Whether the view lets the reader see the worked solution, on screen or otherwise. */
  get showsWorking(): boolean {
    return ["solve", "present"].includes(this.#view.mode) && this.#view.panels.includes("steps");
  }

  /** The example that the draft is. */
  get example(): Example | undefined {
    return EXAMPLES.find(({ draft }) => sameBut(draft, this.draft));
  }

  /** The latest solution, which may be that of an earlier draft. */
  get worked(): Worked | undefined {
    const { latest: solved, remedy } = this.solving;
    const causes = [solved, remedy, this.#view.numbers];
    if (causes.some((cause, k) => cause !== this.#worded?.causes[k])) {
      this.#worded = solved && { causes, ...worded(solved, remedy, this.#view.numbers) };
    }
    return this.#worded?.worked;
  }

  /** The solution of the present draft, once there is one. */
  get finished(): Worked | undefined {
    return this.solving.status.kind === "solved" ? this.worked : undefined;
  }

  /** `worked`, where it is about one system. */
  get shown(): Shown | undefined {
    return this.worked && this.#worded?.shown;
  }

  /** `finished`, likewise. */
  get current(): Shown | undefined {
    return this.finished && this.shown;
  }

  /** How the chosen cell came about. */
  get explanation(): Explanation | undefined {
    const [worked, chosen] = [this.worked, this.#chosen];
    if (!worked || !chosen) return undefined;
    if (this.#explained?.worked !== worked || this.#explained.chosen !== chosen) {
      const table = tableIn(worked.document, chosen.table);
      const exists = table && chosen.row < table.rows && chosen.column < table.columns;
      this.#explained = {
        worked,
        chosen,
        explanation: exists ? table.cell(chosen.row, chosen.column).explain?.() : undefined,
      };
    }
    return this.#explained.explanation;
  }

  /** Starts solving; nothing is solved before this, or after close(). */
  open(): void {
    this.#isOpen = true;
    if (this.finished?.solved.draft !== this.draft) void this.solving.start(this.draft);
  }

  close(): void {
    this.#isOpen = false;
    this.solving.close();
  }

  /** A change that Undo takes back; together with the one before, where both name the same `run`. */
  edit(draft: Draft, run?: string): void {
    this.#history.push(draft, run);
    this.#isOwn = true;
    this.#draftChanged();
  }

  /** Another problem, which Undo takes back. */
  load(draft: Draft): void {
    this.#chosen = undefined;
    this.solving.makeWayFor(draft);
    this.edit(draft);
    this.beganAs = this.example;
  }

  /** The same for an example or an exercise, which must not cost the reader their own problem. */
  borrow(draft: Draft): void {
    const isRetunedExample = EXAMPLES.some((example) => sameBut(example.draft, this.draft, ...SETTINGS));
    if (this.#isOwn && !isRetunedExample) this.setAside = this.draft;
    this.load(draft);
    this.#isOwn = false;
  }

  /** Sets another task. The numbers stay, but a relation equation has its own. */
  setTask(choice: TaskChoice): void {
    const { draft } = this;
    const isRelation = choice === "relation";
    if (isRelation === (draft.task === "relation")) {
      this.edit(withTask(draft, choice));
      return;
    }
    const kept = isRelation === (this.#otherKind?.task === "relation") ? this.#otherKind : undefined;
    this.#otherKind = draft;
    this.borrow(withTask(kept ?? (isRelation ? FIRST_RELATION : FIRST_EXAMPLE).draft, choice));
    this.#isOwn = Boolean(kept);
  }

  /** Another problem, with nothing to undo. */
  reset(draft: Draft): void {
    this.#history = new History(draft);
    this.beganAs = this.example;
    this.#isOwn = this.#view.mode === "solve";
    this.#chosen = undefined;
    this.#draftChanged();
  }

  undo(): void {
    if (!this.#history.canUndo) return;
    this.#history.undo();
    this.#draftChanged();
  }

  redo(): void {
    if (!this.#history.canRedo) return;
    this.#history.redo();
    this.#draftChanged();
  }

  setView(change: Partial<View>): void {
    const { current } = this;
    const leavesPractice = this.#view.mode === "practice" && (change.mode === "solve" || change.mode === "present");
    const progress = leavesPractice && current && this.practice.lookedAt(current);
    this.#view = { ...this.#view, ...change };
    if (this.#view.steps === "all" && this.#view.mode !== "present") this.revealed = 0;
    if (progress) this.progressed(progress);
    this.changed();
  }

  reveal(count: number): void {
    this.revealed = count;
    this.changed();
  }

  /** Fires "progress". */
  progressed(detail: PracticeProgress): void {
    this.dispatchEvent(new CustomEvent("progress", { detail }));
  }

  choose(cell: ChosenCell | undefined): void {
    this.#chosen = cell;
    this.changed();
  }

  /** Shown until the next one or the next edit. */
  notify(notice: Notice | undefined): void {
    this.#notice = notice;
    this.changed();
  }

  /** Runs something that the user asked for, and shows why where it cannot be done. */
  async attempt(
    action: () => unknown,
    describe = (error: ProblemError): string => inPageWords(error, this.draft),
  ): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (isCancellation(error)) return;
      this.notify({ text: describe(asProblemError(error)), isError: true });
    }
  }

  #draftChanged(): void {
    this.#notice = undefined;
    if (this.#isOpen) void this.solving.start(this.draft);
    else {
      this.solving.status = { kind: "working", slow: false };
      this.changed();
    }
  }

  /** Called from outside for a change within `practice` or `assignment`. */
  changed(): void {
    this.dispatchEvent(new Event("change"));
  }
}
