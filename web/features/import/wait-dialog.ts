import { html } from "lit";
import type { Wait } from "../../state/intake.ts";
import { showDialog } from "../../ui/deliver.ts";

/** Modal from the start, since a paste goes into the problem as it was. */
export function showWait(app: HTMLElement, wait: Wait): void {
  if (wait.end.signal.aborted) return;
  const bar = document.createElement("progress");
  bar.setAttribute("aria-label", "Rows read");
  wait.onProgress = (share) => Object.assign(bar, { value: share });
  const opener = app.querySelector(":focus") ?? app.firstElementChild;
  const dialog = showDialog(opener as HTMLElement, "Reading…", html`<div class="import">${bar}</div>`, {
    close: "Cancel",
  });
  dialog.addEventListener("close", () => wait.end.abort());
  wait.end.signal.addEventListener("abort", () => dialog.close());
}
