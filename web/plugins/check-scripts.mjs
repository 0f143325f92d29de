/** After "<!--" and until "-->", an opening tag makes the HTML parser pass over the script's own closing tag. */
const breaksOutOfHtml = /<\/script|<!--(?:(?!-->).)*?<script[\s/>]/is;

/**
 * Refuses a classic script that would depend on its host's charset, or could not stand inside a page. The minifier
 * and templates.mjs see to both, except in a package's tagged template and after an open "<!--".
 * @returns {import("vite").Plugin}
 */
export const checkScripts = () => ({
  name: "check-scripts",
  generateBundle({ format }, bundle) {
    for (const file of Object.values(bundle)) {
      if (format === "es" || file.type !== "chunk") continue;
      /** @param {RegExp} pattern @param {string} fault */
      const refuse = (pattern, fault) => {
        const at = file.code.search(pattern);
        if (at >= 0) this.error(`${file.fileName} ${fault}, at: ${file.code.slice(at, at + 80)}`);
      };
      refuse(/[\u0080-\uffff]/, "is not ASCII");
      refuse(breaksOutOfHtml, "is not safe inside HTML");
    }
  },
});
