import type { Progress } from "../problem/types.ts";
import { coreBytes } from "../runtime/bytes.ts";
import type { FromWorker, ToWorker } from "./messages.ts";
import { cancellation } from "./slices.ts";
import { spawnWorker } from "./spawn.ts";
import type { Job } from "./tasks.ts";

/** An idle worker is ended, which is the only way to give its memory back. */
const IDLE_MS = 20_000;

/** What a job's promise gives where workers turn out to be forbidden. */
export const NO_WORKER = Symbol("no worker");

export interface Orders {
  stop: AbortSignal;
  cancel?: AbortSignal | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
}

interface Waiting {
  resolve: (output: unknown) => void;
  reject: (error: unknown) => void;
  onProgress: Orders["onProgress"];
}

/** Runs jobs in one worker, started when first needed. */
export class WorkerLink {
  #worker: Worker | undefined;
  #forbidden = typeof Worker === "undefined";
  #waiting = new Map<number, Waiting>();
  #lastId = 0;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  get forbidden(): boolean {
    return this.#forbidden;
  }

  async run(job: Job, { stop, cancel, onProgress }: Orders): Promise<unknown> {
    const bytes = await coreBytes();
    if (cancel?.aborted) throw cancellation();
    const worker = this.#start(bytes);
    if (!worker) return NO_WORKER;
    const id = ++this.#lastId;
    const send = (message: ToWorker): void => worker.postMessage(message);
    const sendStop = (): void => send({ kind: "stop", id });
    const drop = (): void => this.#waiting.get(id)?.reject(cancellation());
    clearTimeout(this.#idleTimer);
    try {
      return await new Promise((resolve, reject) => {
        this.#waiting.set(id, { resolve, reject, onProgress });
        send({ kind: "run", id, job });
        if (stop.aborted) sendStop();
        stop.addEventListener("abort", sendStop);
        cancel?.addEventListener("abort", drop);
      });
    } finally {
      send({ kind: "cancel", id });
      stop.removeEventListener("abort", sendStop);
      cancel?.removeEventListener("abort", drop);
      this.#waiting.delete(id);
      if (this.#worker && this.#waiting.size === 0) this.#idleTimer = setTimeout(() => this.close(), IDLE_MS);
    }
  }

  /** Ends the worker and cancels its jobs. A later job starts a new one. */
  close(): void {
    clearTimeout(this.#idleTimer);
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.values()) reject(cancellation());
  }

  #start(bytes: Uint8Array): Worker | undefined {
    if (this.#worker || this.#forbidden) return this.#worker;
    try {
      this.#worker = spawnWorker();
      this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.#receive(data);
      this.#worker.onerror = () => this.#giveUp();
      this.#worker.postMessage({ kind: "load", bytes } satisfies ToWorker);
    } catch {
      this.#giveUp();
    }
    return this.#worker;
  }

  #receive(message: FromWorker): void {
    if (message.kind === "unusable") {
      this.#giveUp();
      return;
    }
    const waiting = this.#waiting.get(message.id);
    if (message.kind === "done") waiting?.resolve(message.output);
    else if (message.kind === "failed") waiting?.reject(new Error(message.message));
    else {
      try {
        waiting?.onProgress?.(message.progress);
      } catch (error) {
        waiting?.reject(error);
      }
    }
  }

  #giveUp(): void {
    this.#forbidden = true;
    for (const { resolve } of this.#waiting.values()) resolve(NO_WORKER);
    this.close();
  }
}
