const scriptTags = /[ \t]*<script\b[^>]*\bsrc="[^>]*><\/script>\n?/g;
const stylesheetTag = /<link\b(?=[^>]*\brel="stylesheet")[^>]*\bhref="\/([^"]+)"[^>]*>/g;

/** One wider character makes the browser hold the whole file in two bytes a character. @param {string} html */
const inAscii = (html) => html.replace(/[^\0-~]/gu, (character) => `&#${character.codePointAt(0)};`);

/**
 * Makes the page one file: its stylesheets inline, and its script inline at the end of the body.
 * @returns {import("vite").Plugin}
 */
export const inlinePage = () => ({
  name: "inline-page",
  enforce: "post",
  generateBundle(_, bundle) {
    /** @param {string} name */
    const take = (name) => {
      const file = bundle[name] ?? this.error(`The page refers to ${name}, which is not in the bundle.`);
      delete bundle[name];
      return file.type === "chunk" ? file.code : String(file.source);
    };
    const page = bundle["index.html"];
    if (page?.type === "asset") {
      const html = String(page.source);
      const script = take("index.js");
      page.source = inAscii(html)
        .replace(scriptTags, "")
        .replace(stylesheetTag, (_, name) => `<style>${take(name)}</style>`)
        .replace("</body>", () => `<script>${script}</script>\n</body>`);
    }
    const stray = Object.values(bundle).find((file) => file.type === "asset" && file !== page);
    if (stray) this.error(`${stray.fileName} would be a separate file. Import it with "?inline".`);
  },
});
