import { expect, onTestFinished, test, vi } from "vitest";
import { coreBytes } from "../../wasm/runtime/bytes.ts";
import { instantiate } from "../../wasm/runtime/instantiate.ts";

test("each instance of the core is its own", async () => {
  const [first, second] = [await instantiate(await coreBytes()), await instantiate(await coreBytes())];
  expect(first.Analysis).toBeTypeOf("function");
  expect(first.Analysis).not.toBe(second.Analysis);
});

test("bytes that the engine refuses give a rejection", async () => {
  await expect(instantiate((await coreBytes()).slice(0, 1000))).rejects.toThrow(WebAssembly.CompileError);
});

test("a missing WebAssembly gives a rejection", async () => {
  vi.stubGlobal("WebAssembly", undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  await expect(instantiate(await coreBytes())).rejects.toThrow("WebAssembly is not available");
});

test("the core is the same where the engine has no inflater", async () => {
  const usual = await coreBytes();
  vi.resetModules();
  vi.stubGlobal("DecompressionStream", undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  const afresh = await import("../../wasm/runtime/bytes.ts");
  expect(afresh.coreBytes).not.toBe(coreBytes);
  expect(Buffer.compare(await afresh.coreBytes(), usual)).toBe(0);
});
