import { digest } from "../../formats/text/checksum.ts";
import type { Draft } from "../../model/draft.ts";
import { hasStored, store, stored } from "../../sharing/storage.ts";
import type { Work } from "../../sharing/stored-work.ts";
import type { Calculator } from "../../state/calculator.ts";

const PAUSE_MS = 500;
const ASIDE = " earlier";
const PROGRESS = " progress";
const PROGRESS_VERSION = 1;
const NOT_KEPT = "This work cannot be kept here, and a reload will lose it. Share saves it as a file.";

/** Files, and frames within one page, each keep their own work. */
function placeOfPage(): string {
  const path = location.pathname.replace(/\/index\.html$/, "/");
  if (parent === window) return path;
  const frames = Array.from({ length: parent.length }, (_, k) => parent[k]);
  return `${path} ${window.name || frames.indexOf(window)}`;
}

/** Keeps a calculator's work in one slot for each link, and in another for the reader's own work (the link ""). */
export class Autosave {
  readonly #calculator: Calculator;
  readonly #place = placeOfPage();
  /** What storage did not take still lasts as long as the page does. */
  readonly #unstored = new Map<string, Work>();
  #following: { slot: string; saved: Work; progress: string } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #keptAside: Draft | undefined;
  #hasWarned = false;
  /** A first visit has no work to pack or unpack until it is changed. */
  #packing: typeof import("../../sharing/stored-work.ts") | undefined;

  constructor(calculator: Calculator) {
    this.#calculator = calculator;
    calculator.addEventListener("change", () => {
      // Its code is in the page, so it is there within this task, and no pagehide can come first.
      if (this.#following && !this.#holds(this.#following.saved)) void this.#loadPacking();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#flush(), PAUSE_MS);
    });
    // A phone may discard a hidden page without a pagehide.
    for (const type of ["pagehide", "visibilitychange"]) addEventListener(type, () => this.#flush());
  }

  /** Await this before asking what is kept. */
  async prepare(): Promise<void> {
    if (hasStored(this.#place)) await this.#loadPacking();
  }

  async #loadPacking(): Promise<void> {
    this.#packing ??= await import("../../sharing/stored-work.ts");
  }

  kept(link: string): Work | undefined {
    const slot = this.#slotOf(link);
    return this.#unstored.get(slot) ?? this.#packing?.loadWork(slot);
  }

  /** From now on, changes to what the calculator holds are kept for this link. */
  follow(link: string): void {
    const { draft, view } = this.#calculator;
    const slot = this.#slotOf(link);
    this.#restoreProgress(stored(slot + PROGRESS));
    this.#following = { slot, saved: { draft, view }, progress: this.#progress };
    this.#calculator.setAside = this.#keptAside = this.#packing?.loadWork(slot + ASIDE)?.draft;
  }

  /** Keeps what there is, and no later changes. */
  leave(): void {
    this.#flush();
    this.#following = undefined;
  }

  /** The answers given in practice, and how many steps are revealed. */
  get #progress(): string {
    const { revealed, practice } = this.#calculator;
    return JSON.stringify({ version: PROGRESS_VERSION, revealed, practice });
  }

  #restoreProgress(text = "{}"): void {
    const calculator = this.#calculator;
    calculator.practice.restore();
    calculator.revealed = 0;
    try {
      const { version, revealed, practice } = JSON.parse(text);
      if (version !== PROGRESS_VERSION) return;
      calculator.practice.restore(practice);
      calculator.revealed = revealed;
    } catch {
      // The problem itself is kept apart, and still opens.
    }
  }

  #flush(): void {
    const following = this.#following;
    if (!following) return;
    const progress = this.#progress;
    if (progress !== following.progress && store(following.slot + PROGRESS, progress)) following.progress = progress;
    if (this.#holds(following.saved) || !this.#packing) return;
    const { saveWork } = this.#packing;
    const { draft, view, notice, setAside } = this.#calculator;
    if (setAside && setAside !== this.#keptAside) saveWork(following.slot + ASIDE, { draft: setAside, view });
    this.#keptAside = setAside;
    const isEdit = view.lock === "none" && draft !== following.saved.draft;
    following.saved = { draft, view };
    if (saveWork(following.slot, following.saved)) {
      this.#unstored.delete(following.slot);
      this.#hasWarned = false;
      return;
    }
    this.#unstored.set(following.slot, following.saved);
    if (!isEdit || this.#hasWarned) return;
    this.#hasWarned = true;
    this.#calculator.notify({ ...notice, text: notice ? `${notice.text} ${NOT_KEPT}` : NOT_KEPT });
  }

  #holds({ draft, view }: Work): boolean {
    return draft === this.#calculator.draft && view === this.#calculator.view;
  }

  #slotOf(link: string): string {
    return link ? `${this.#place}#${digest(link)}` : this.#place;
  }
}
