import { mayBeProblem } from "../formats/text/problem-signs.ts";
import { LONGEST_READ_AT_ONCE } from "../formats/text/size.ts";
import type { Calculator } from "../state/calculator.ts";

function sourceOf(event: Event): Element | undefined {
  const [source] = event.composedPath();
  return source instanceof Element ? source : undefined;
}

function isInTextField(event: Event): boolean {
  return sourceOf(event)?.matches("textarea, input:not([type=range], [type=checkbox], [type=radio])") ?? false;
}

/** Clickers send the page keys, or the arrows. */
const MOVES: Record<string, 1 | -1> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };
/** Elsewhere these scroll the page. */
const MOVES_IN_PRESENTING: Record<string, 1 | -1> = { ...MOVES, ArrowDown: 1, " ": 1, ArrowUp: -1 };

/** Whether the control with the focus has its own use for a key. */
function isTaken(event: KeyboardEvent): boolean {
  const source = sourceOf(event);
  if (source?.closest("dialog")) return true;
  if (event.key === " ") return source?.matches("button, summary") ?? false;
  return (
    source?.matches(event.key.startsWith("Page") ? "select, textarea, [type=range]" : "select, textarea, input") ??
    false
  );
}

function moveThroughSteps(event: KeyboardEvent, calculator: Calculator): void {
  const { view, step } = calculator;
  const isPresenting = view.mode === "present";
  const move = (isPresenting ? MOVES_IN_PRESENTING : MOVES)[event.key];
  const leaves = isPresenting && event.key === "Escape" && view.lock === "none";
  if (!step || !(move || leaves) || event.shiftKey || isTaken(event)) return;
  event.preventDefault();
  if (move) step(move);
  else calculator.setView({ mode: "solve" });
}

/** Fields that are not part of the problem keep their own undo. */
function undoOrRedo(event: KeyboardEvent, calculator: Calculator): void {
  const key = event.key?.toLowerCase();
  if ((key !== "z" && key !== "y") || calculator.view.lock === "all" || calculator.assignment) return;
  if (isInTextField(event) && !sourceOf(event)?.closest(".inputs")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) calculator.redo();
  else calculator.undo();
}

/** The keys that work anywhere within `scope`. */
export function handleKeys(scope: HTMLElement, calculator: Calculator, signal: AbortSignal): void {
  const keyed = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.altKey) return;
    (event.ctrlKey || event.metaKey ? undoOrRedo : moveThroughSteps)(event, calculator);
  };
  scope.addEventListener("keydown", keyed, { signal });
}

/** Loads a whole problem that is pasted or dropped anywhere within `scope`. */
export function handleTransfer(scope: HTMLElement, calculator: Calculator, signal: AbortSignal): void {
  const receive = (event: Event, data: DataTransfer | null): void => {
    if (!data || event.defaultPrevented || calculator.view.lock !== "none") return;
    if (calculator.assignment || sourceOf(event)?.closest("fri-teach")) return;
    // A spreadsheet puts a picture of its cells on the clipboard beside their text.
    const text = data.getData("text/plain");
    const file = [...data.files].find(({ type }) => !text || !type.startsWith("image/"));
    // Only a box for text could want so much, and it gets that unread.
    const isLong = text.length > LONGEST_READ_AT_ONCE;
    const takesText = isLong ? sourceOf(event)?.matches("textarea") : isInTextField(event);
    const field = takesText ? (sourceOf(event) as HTMLElement) : undefined;
    if (!file && (!text.trim() || (field && (isLong || !mayBeProblem(text))))) return;
    event.preventDefault();
    const type = (): void => {
      field?.focus();
      // Deprecated, but nothing else keeps the field's own undo.
      document.execCommand("insertText", false, text);
    };
    void import("../state/intake.ts").then(({ openFile, pasteProblem }) =>
      file ? openFile(calculator, file) : pasteProblem(calculator, text, field && type),
    );
  };
  scope.addEventListener("paste", (event) => receive(event, event.clipboardData), { signal });
  scope.addEventListener("drop", (event) => receive(event, event.dataTransfer), { signal });
  scope.addEventListener("dragover", (event) => calculator.view.lock === "none" && event.preventDefault(), { signal });
}
