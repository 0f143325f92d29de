import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { LIMITS } from "../../wasm/problem/errors/limits.ts";
import { ProblemError } from "../../wasm/problem/errors/problem-error.ts";
import { crc32 } from "../../web/formats/text/checksum.ts";
import { DEFAULT_VIEW } from "../../web/model/view.ts";
import { packDraft, readLink, unpackDraft, writeLink } from "../../web/sharing/link.ts";
import { loadWork, saveWork } from "../../web/sharing/stored-work.ts";
import { jsonFixture } from "./problems.js";

const draft = {
  task: "optimum",
  operator: "fuzzy-max-min",
  lambda: "1/3",
  sense: "max",
  equations: true,
  variables: 2,
  c: ["2,5", ""],
  A: [["0.9", "oops <b>"]],
  b1: ["۰٫۷"],
  D: [],
  b2: [],
};
const options = { numbers: "fractions", lock: "problem", panels: ["problem", "steps"] };
const view = { ...DEFAULT_VIEW, ...options };
const VERSION_1 = jsonFixture("version-1/sharing.json");

const VERSION_2 = jsonFixture("version-2/sharing.json");
const VERSION_2_DRAFTS = {
  solutions: { ...draft, task: "solutions" },
  relation: {
    ...{ task: "relation", operator: "hamacher", lambda: "2", unknown: "P", rows: 1, inner: 2, columns: 3 },
    P: [["0", "kept"]],
    Q: [
      ["0,5", "1/3", ""],
      ["1", "0", "<b>"],
    ],
    R: [["0.1", "0.2", "0.3"]],
  },
};

function square(size) {
  const row = (i) => Array.from({ length: size }, (_, j) => String(Math.abs(Math.sin(i * size + j))));
  const [A, D] = [1, 1 + size].map((first) => Array.from({ length: size }, (_, i) => row(first + i)));
  return { ...draft, variables: size, c: row(0), A, b1: row(0), D, b2: row(0) };
}

function packedText(text) {
  const bytes = deflateRawSync(text);
  return `1.${crc32(bytes).toString(36)}.${bytes.toString("base64url")}`;
}

describe("links", () => {
  test("a link made by version 1 still opens", () => {
    expect(readLink(VERSION_1.link)).toEqual({ draft, view: options });
  });

  test("any typed text comes back, also through a URL", () => {
    const cell = fc.oneof(fc.string({ unit: "binary" }), fc.constant("\ud800"));
    const property = fc.property(cell, cell, (lambda, cost) => {
      const typed = { ...draft, lambda, c: [cost, "1"] };
      expect(readLink(new URL(`file:///index.html#${writeLink(typed, view)}`).hash)).toEqual({
        draft: typed,
        view: options,
      });
    });
    fc.assert(property, { seed: 2020 });
  });

  test("a cut anywhere in the problem, or a changed character, is reported", () => {
    const link = writeLink(draft, view);
    const start = link.lastIndexOf("problem=");
    for (let at = start + 1; at < link.length; at++) expect(() => readLink(link.slice(0, at))).toThrow(/cut short/);
    for (let at = start + "problem=".length; at < link.length - 1; at++) {
      expect(() => readLink(link.slice(0, at) + (link[at] === "A" ? "B" : "A") + link.slice(at + 1))).toThrow(
        ProblemError,
      );
    }
  });

  test.each(Object.entries(VERSION_2_DRAFTS))(
    "a link to the task %s, made by version 2, still opens",
    (task, expected) => {
      expect(readLink(VERSION_2[task])).toEqual({ draft: expected, view: {} });
      expect(writeLink(expected, DEFAULT_VIEW)).toMatch(/^problem=2\./);
      expect(unpackDraft(packDraft(expected))).toEqual(expected);
    },
  );

  test("what version 1 can express is still written as version 1", () => {
    expect(writeLink(draft, view)).toBe(VERSION_1.link);
  });

  test.each([{ unknown: "S" }, { Q: [] }, { R: [["1"]] }, { P: [["1"]] }])("a relation with %j is refused", (fault) => {
    expect(() => unpackDraft(packDraft({ ...VERSION_2_DRAFTS.relation, ...fault }))).toThrow(/damaged/);
  });

  test("other fragments", () => {
    expect(readLink("example=2&theme=dark")).toEqual({ example: "2", view: { theme: "dark" } });
    expect(readLink("section-3")).toEqual({ view: {} });
    expect(readLink("")).toEqual({ view: {} });
    expect(() => readLink("problem=3.anything")).toThrow(/newer release/);
  });

  test.each([{ A: [["1"]] }, { b1: [] }, { c: [1, 2] }, { sense: "up" }, { operator: "sum" }, { D: null }])(
    "a draft with %j is refused",
    (fault) => expect(() => unpackDraft(packDraft({ ...draft, ...fault }))).toThrow(ProblemError),
  );

  test("unpacking keeps the limits", () => {
    expect(() => unpackDraft(packedText(" ".repeat(LIMITS.textBytes + 1)))).toThrow(/64 MB/);
    expect(() => unpackDraft(packDraft({ ...draft, c: Array(10_001).fill("1"), A: [], b1: [] }))).toThrow(/10,000/);
  }, 30_000);

  test("a problem too large for a link can still be packed", () => {
    expect(writeLink(square(60), view)).toBeUndefined();
    expect(unpackDraft(packDraft(square(60)))).toEqual(square(60));
  });
});

describe("stored work", () => {
  afterEach(() => vi.unstubAllGlobals());

  function storageOf(capacity, items = {}) {
    const setItem = (key, value) => {
      if (value.length > capacity) throw new DOMException("full", "QuotaExceededError");
      items[key] = value;
    };
    vi.stubGlobal("localStorage", { getItem: (key) => items[key] ?? null, setItem });
  }

  test("work stored by version 1 still loads, and other content is ignored", () => {
    storageOf(0, { ...VERSION_1.storage, "fri-calculator:other": "problem=1.broken" });
    expect(loadWork("work")).toEqual({ draft, view });
    expect([loadWork("other"), loadWork("absent")]).toEqual([undefined, undefined]);
  });

  test("200×200 with 17 digits fits half of the smallest quota, and a failed save keeps what was there", () => {
    storageOf(1_250_000);
    expect(saveWork("work", { draft: square(200), view })).toBe(true);
    expect(saveWork("work", { draft: square(400), view })).toBe(false);
    expect(loadWork("work")).toEqual({ draft: square(200), view });
  }, 30_000);

  test("full or missing storage is no error", () => {
    expect([saveWork("work", { draft, view }), loadWork("work")]).toEqual([false, undefined]);
    storageOf(10);
    expect(saveWork("work", { draft, view })).toBe(false);
  });
});
