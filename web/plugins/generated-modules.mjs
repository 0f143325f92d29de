import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import zopfli from "@gfx/zopfli";
import { transformWithOxc } from "vite";
import { inRoot } from "../../wasm/toolchain/shell.mjs";
import { bundleScript } from "./bundle-script.mjs";
import { mathFont } from "./math-font.mjs";

const wasm = inRoot("build/wasm/core.wasm");
const loader = inRoot("build/wasm/core.mjs");

/** Asks the built core, so that a problem can be checked before the core has loaded. */
async function operatorList() {
  const { default: load } = await import(`${pathToFileURL(loader)}?${Date.now()}`);
  const compiled = await WebAssembly.compile(readFileSync(wasm));
  const core = await load({
    locateFile: String,
    /** @param {WebAssembly.Imports} imports @param {(instance: WebAssembly.Instance, module: WebAssembly.Module) => void} receive */
    instantiateWasm(imports, receive) {
      void WebAssembly.instantiate(compiled, imports).then((instance) => receive(instance, compiled));
      return {};
    },
  });
  return JSON.parse(core.operators());
}

/** @typedef {{ code: string, sources: string[] }} Generated A module, and the files that it is made from. */

/** @param {unknown} value */
const exporting = (value) => `export default ${JSON.stringify(value)};`;

/** @type {Record<string, (release: boolean) => Promise<Generated>>} */
const generators = {
  async "generated:core-bytes"(release) {
    // Zopfli takes seconds to save 5%.
    const bytes = readFileSync(wasm);
    const deflated = release ? await zopfli.zlibAsync(bytes, { numiterations: 3 }) : deflateSync(bytes);
    return { code: exporting(Buffer.from(deflated).toString("base64")), sources: [wasm] };
  },
  async "generated:core-loader"() {
    // With its own URL the loader would not run as a classic script, and bundlers would look for a .wasm beside it.
    const define = { "import.meta.url": '""' };
    const { code } = await transformWithOxc(readFileSync(loader, "utf8"), loader, { define });
    return { code, sources: [wasm] };
  },
  "generated:operators": async () => ({ code: exporting(await operatorList()), sources: [wasm] }),
  async "generated:worker-source"() {
    const { code, moduleIds } = await bundleScript(inRoot("web/entries/worker.ts"), [generatedModules()]);
    return {
      code: `export default () => ${JSON.stringify(code)};`,
      sources: [wasm, ...moduleIds.filter((id) => !id.startsWith("\0"))],
    };
  },
  "generated:math-font": async () => ({ code: exporting((await mathFont()).toString("base64")), sources: [] }),
};

/**
 * Provides the modules that wasm/runtime/generated.d.ts declares, each made once until a file changes.
 * @returns {import("vite").Plugin}
 */
export function generatedModules() {
  /** @type {Record<string, Promise<Generated> | undefined>} */
  let made = {};
  return {
    name: "generated-modules",
    enforce: "pre",
    resolveId: (id) => (Object.hasOwn(generators, id) ? `\0${id}` : null),
    async load(id) {
      const generate = id.startsWith("\0generated:") && generators[id.slice(1)];
      if (!generate) return null;
      const isScript = this.environment.mode === "build" && !this.environment.config.build.lib;
      if (isScript && id === "\0generated:worker-source") return "export default () => require.workerSource();";
      made[id] ??= generate(this.environment.mode === "build");
      const { code, sources } = await made[id];
      for (const file of sources) this.addWatchFile(file);
      return code;
    },
    watchChange() {
      made = {};
    },
  };
}
