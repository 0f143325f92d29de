// The kinds of bundle, as options of a Vite environment.
import { inRoot } from "../../wasm/toolchain/shell.mjs";

/** @typedef {import("vite").EnvironmentOptions} Options */

const forBrowsers = {
  target: ["chrome111", "firefox117", "safari16.4"],
  cssCodeSplit: false,
  modulePreload: false,
  chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
};

const bundling = {
  checks: { bundlerTimings: false },
  // Temml refuses to render in a host with no doctype, although the MathML is the same there. Its renderToString would
  // not refuse, but writes style attributes, which a strict CSP forbids. Vite's wrapper round import() names
  // import.meta, in code that has nothing to do here.
  transform: { define: { "document.compatMode": '"CSS1Compat"', "import.meta": "{}" } },
};

/** @param {boolean} asciiOnly */
const minified = (asciiOnly) => ({
  minify: { codegen: { removeWhitespace: true, asciiOnly }, compress: true, mangle: true },
  comments: false,
});

/**
 * One script that defines no globals, in ASCII so that it reads the same in a host page of any charset.
 * @param {string | Record<string, string>} input
 * @param {import("vite").Rolldown.OutputOptions} [output]
 * @returns {Options}
 */
export const classicScript = (input, output) => ({
  consumer: "client",
  build: {
    ...forBrowsers,
    rolldownOptions: {
      ...bundling,
      input,
      preserveEntrySignatures: false,
      output: { format: "iife", ...minified(true), ...output },
    },
  },
});

/**
 * @param {Record<string, string>} input
 * @param {string} outDir
 * @returns {Options}
 */
export const esModules = (input, outDir) => ({
  consumer: "client",
  build: {
    ...forBrowsers,
    outDir,
    emptyOutDir: true,
    lib: { entry: input, formats: ["es"] },
    rolldownOptions: {
      ...bundling,
      // The package shares Lit with the app that installs it, and so gets Lit's types and its build for Node.
      external: /^(lit(\/|$)|node:)/,
      output: {
        ...minified(false),
        entryFileNames: "[name].js",
        chunkFileNames: "[name].js",
        codeSplitting: { groups: [{ name: "core", minShareCount: 2 }] },
      },
    },
  },
});

/**
 * A classic script whose parts run only when they are imported. join-chunks.mjs puts it together.
 * @param {string} name
 * @param {string} input
 */
export const chunkedScript = (name, input) =>
  classicScript(
    { [name]: input, worker: inRoot("web/entries/worker.ts") },
    {
      format: "cjs",
      dynamicImportInCjs: false,
      externalLiveBindings: false,
      minifyInternalExports: true,
      generatedCode: { symbols: false },
      entryFileNames: "[name].js",
      chunkFileNames: "[name].js",
    },
  );
