import { coreBytes } from "../runtime/bytes.ts";
import { instantiate } from "../runtime/instantiate.ts";
import type { Core } from "./core.ts";

let loading: Promise<Core> | undefined;

/** This thread's instance of the core. */
export function loadCore(): Promise<Core> {
  loading ??= coreBytes().then(instantiate<Core>);
  return loading;
}

/** A trap, such as running out of memory, leaves an instance unfit for use; the next call gets a new one. */
export function discardCore(): void {
  loading = undefined;
}
