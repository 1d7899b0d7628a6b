/** The three ways to get a locator. Whether one needs a position or CSS is read from its text, and not from its warnings. */
const withoutStrings = (text) => text.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/(?:[^/\\]|\\.)+\//g, '""');
const codeIsFragile = (code) =>
  /\.(nth|first|last|locator)\(/.test(withoutStrings(code.replaceAll(".locator('..')", '')));
const pathIsFragile = (path) => /:css\(|:nth-|-child|[( ](\d+|LAST)\)/.test(withoutStrings(path));
const runCode = (page, { text }) => new Function('page', `return ${text}`)(page);

export const LABELS = { path: 'ariapath', code: 'ariapath, Playwright style', normalize: '`normalize()`' };

export const generatorsOf = ({ suggestSelector }) => ({
  path: {
    needsEngine: true,
    async suggest(target) {
      const { selector, locator, warnings } = await suggestSelector(target);
      return { text: selector, locator, warnings, isFragile: pathIsFragile(selector) };
    },
    locate: (page, { locator }) => page.locator(locator),
  },
  code: {
    async suggest(target) {
      const { code, warnings } = await suggestSelector(target, { style: 'playwright' });
      return { text: code, warnings, isFragile: codeIsFragile(code) };
    },
    locate: runCode,
  },
  normalize: {
    async suggest(target) {
      const text = `page.${await target.normalize()}`;
      return { text, warnings: [], isFragile: codeIsFragile(text) };
    },
    locate: runCode,
  },
});
