/** Runs the examples of the README and the manual. */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as adapter from 'ariapath/playwright';
import { REPOSITORY } from '../child-suite.js';
import { expect, test } from '../hosts.js';
import { examplesIn, readPage, tableRowsIn } from './markdown.js';
import { openApplication, runExample, runTable } from './run-example.js';

const PAGES = [
  'README.md',
  ...['paths', 'selectors', 'api', 'hosts', 'relocation', 'upgrading'].map((name) => `docs/${name}.md`),
];

for (const doc of PAGES) {
  examplesIn(doc).forEach((example, index) => {
    test(`${doc}, example ${index + 1}`, ({ page, server }) => runExample(example, page, server));
  });
}

for (const doc of ['docs/paths.md', 'docs/selectors.md']) {
  const rows = tableRowsIn(doc).filter(({ example }) => example);
  test(`${doc}: each example finds what the table says`, ({ page, server }) => runTable(rows, page, server));
}

test("the README's explanation is the real one", async ({ page, server }) => {
  await openApplication(page, server);
  const [, text, selector] = /^```text\n(No element matches (.*)[\s\S]*?)\n```/m.exec(readPage('README.md'));
  expect(await adapter.explain(page, selector)).toBe(text);
});

test('links between the pages lead to a file and a heading', () => {
  const docs = readdirSync(join(REPOSITORY, 'docs')).filter((file) => file.endsWith('.md'));
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  for (const doc of ['README.md', ...docs.map((file) => `docs/${file}`)]) {
    for (const [link, path, anchor] of readPage(doc).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = path ? join(dirname(doc), path) : doc;
      expect(existsSync(join(REPOSITORY, target)), `${doc}: ${link}`).toBe(true);
      if (anchor)
        expect(
          readPage(target)
            .match(/^#+ .*/gm)
            .map(anchorOf),
          `${doc}: ${link}`,
        ).toContain(anchor);
    }
  }
});
