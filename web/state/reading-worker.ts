// Reading millions of numbers takes seconds, so a worker does it and hands the rows over a few at a time.
import {
  asProblemError,
  cancellation,
  type Fault,
  nextTurn,
  type Place,
  ProblemError,
  spawnWorker,
} from "../../wasm/index.ts";
import { type Reading, type Request, read } from "../formats/readings.ts";
import { LONGEST_READ_AT_ONCE } from "../formats/text/size.ts";
import { handOver } from "../model/draft.ts";

/** Up to this many characters or bytes are read on the spot. A workbook is packed about ten to one. */
const MOST_AT_ONCE = { text: LONGEST_READ_AT_ONCE, bytes: 20_000 };
const CELLS_IN_MESSAGE = 20_000;
const CHARACTERS_IN_MESSAGE = 1_000_000;

type Reply = { field: string; json: string; share: number } | { reading: Reading } | { fault: Fault; place: Place };

export function isLong(input: Request["input"]): boolean {
  return input.length > MOST_AT_ONCE[typeof input === "string" ? "text" : "bytes"];
}

function* replies(request: Request): Generator<Reply> {
  try {
    const reading = read(request);
    const matrices = Object.entries(reading.fields).filter(
      (entry): entry is [string, string[][]] => Array.isArray(entry[1]) && Array.isArray(entry[1][0]),
    );
    for (const [k, [field, rows]] of matrices.entries()) {
      const step = Math.ceil(CELLS_IN_MESSAGE / (rows[0]?.length || 1));
      // As JSON, since its parser keeps one copy of each short number, which spares the garbage collector.
      for (let at = 0; at < rows.length; at += step)
        yield {
          field,
          json: JSON.stringify(rows.slice(at, at + step)),
          share: (k + at / rows.length) / matrices.length,
        };
      reading.fields[field] = [];
    }
    yield { reading };
  } catch (error) {
    const { fault, field, row, column, line } = asProblemError(error);
    yield { fault, place: { field, row, column, line } };
  }
}

/** Makes this thread a worker for `readAside`. It sends each reply when asked, so that they cannot pile up. */
export function serveReadings(): void {
  let text = "";
  let pending: Generator<Reply> | undefined;
  self.addEventListener("message", ({ data }: MessageEvent<{ piece?: string; request?: Request }>) => {
    text += data.piece ?? "";
    if (data.request) pending = replies({ ...data.request, input: text || data.request.input });
    if (pending) self.postMessage(pending.next().value);
  });
}

async function send(worker: Worker, request: Request): Promise<void> {
  const text = typeof request.input === "string" ? request.input : "";
  for (let at = 0; at < text.length; at += CHARACTERS_IN_MESSAGE) {
    await nextTurn();
    worker.postMessage({ piece: text.slice(at, at + CHARACTERS_IN_MESSAGE) });
  }
  worker.postMessage({ request: { ...request, input: text ? "" : request.input } });
}

/** `onProgress` gets the share of the rows that has arrived. Short input is read on this thread, as all is where workers are forbidden. */
export async function readAside(
  request: Request,
  cancel: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Reading> {
  if (!isLong(request.input)) return read(request);
  await nextTurn();
  cancel.throwIfAborted();
  let worker: Worker;
  try {
    worker = spawnWorker();
  } catch {
    return read(request);
  }
  const matrices: Record<string, string[][]> = {};
  const reading = await new Promise<Reading | undefined>((resolve, reject) => {
    cancel.addEventListener("abort", () => reject(cancellation()));
    worker.onerror = () => resolve(undefined);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("fault" in data) return reject(new ProblemError(data.fault, data.place));
      if ("reading" in data) return resolve(data.reading);
      worker.postMessage({});
      matrices[data.field] ??= [];
      matrices[data.field]?.push(...JSON.parse(data.json).map(handOver));
      onProgress(data.share);
    };
    void send(worker, request);
  }).finally(() => worker.terminate());
  return reading ? { ...reading, fields: { ...reading.fields, ...matrices } } : read(request);
}
