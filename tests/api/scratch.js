import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** An empty folder, removed at the end of the current test or by the hook that is given. */
export function scratchFolder(atEnd = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), "fri-"));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
