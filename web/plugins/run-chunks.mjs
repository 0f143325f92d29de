/**
 * Runs CommonJS chunks, each when it is first required. This function goes into the scripts as text, so it can use
 * nothing around it.
 * @param {Record<string, (exports: object, require: (name: string) => object) => void>} chunks
 * @param {string} entry
 */
export function runChunks(chunks, entry) {
  /** @type {Record<string, object>} */
  const exported = {};
  /** @param {string} name */
  const require = (name) => {
    if (!exported[name]) {
      exported[name] = {};
      chunks[name]?.(exported[name], require);
    }
    return exported[name];
  };
  // A worker gets the text of these same chunks, so that the file holds no code twice.
  require.workerSource = () =>
    `(${runChunks})({${Object.entries(chunks).map(([name, run]) => `"${name}":${run}`)}},"./worker.js")`;
  require(entry);
}
