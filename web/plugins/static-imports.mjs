/**
 * Makes each import() of the project's own modules a static import, so that the package has no chunks to fetch later.
 * @returns {import("vite").Plugin}
 */
export const staticImports = () => ({
  name: "static-imports",
  applyToEnvironment: ({ config }) => Boolean(config.build.lib),
  transform(code, id) {
    if (!id.endsWith(".ts")) return null;
    /** @type {string[]} */
    const paths = [];
    const body = code
      // One name needs no object for its module, whose helper would become a chunk of its own.
      .replace(/\(await import\(("\.[^"]+")\)\)\./g, (_, path) => `imported${paths.push(path)}.`)
      .replace(/\bimport\(("\.[^"]+")\)/g, (_, path) => `Promise.resolve(imported${paths.push(path)})`);
    return { code: body + paths.map((path, k) => `\nimport * as imported${k + 1} from ${path};`).join(""), map: null };
  },
});
