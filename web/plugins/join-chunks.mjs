import { minifySync } from "vite";
import { noticesComment } from "./notices.mjs";
import { runChunks } from "./run-chunks.mjs";

/**
 * Makes a CommonJS bundle one classic script, in which a chunk is compiled and run only when it is imported.
 * @returns {import("vite").Plugin}
 */
export const joinChunks = () => ({
  name: "join-chunks",
  enforce: "post",
  generateBundle({ format }, bundle) {
    if (format !== "cjs") return;
    const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
    const entry = chunks.find(({ isEntry, name }) => isEntry && name !== "worker") ?? this.error("There is no entry.");
    const members = chunks.map(({ fileName, code }) => {
      const run = `function(exports,require){"use strict";${code}}`;
      // Engines take brackets round a function as a hint to compile it at first sight, which saves a second reading.
      return `"./${fileName}":${[entry.fileName, ...entry.imports].includes(fileName) ? `(${run})` : run}`;
    });
    const runner = minifySync("run-chunks.js", String(runChunks)).code;
    entry.code = `${noticesComment()}\n(${runner})({${members}},"./${entry.fileName}");`;
    for (const chunk of chunks) if (chunk !== entry) delete bundle[chunk.fileName];
  },
});
