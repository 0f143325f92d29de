import source from "generated:worker-source";

let address: string | undefined;

/**
 * Starts web/entries/worker.ts. A classic blob worker is the one kind that runs from file:// and in a sandboxed frame.
 * Where workers are forbidden this either throws or returns a worker that fires `error`.
 */
export function spawnWorker(): Worker {
  address ??= URL.createObjectURL(new Blob([source()], { type: "text/javascript" }));
  return new Worker(address);
}
