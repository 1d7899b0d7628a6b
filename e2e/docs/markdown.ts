import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../child-suite.js';

export const readPage = (page: string) => readFileSync(join(REPOSITORY, page), 'utf8');

/** The JavaScript blocks. A block is a whole file if its first line names one, and else says where it runs. */
export function examplesIn(page: string) {
  return [...readPage(page).matchAll(/^```js ?(.*)\n([\s\S]*?)^```/gm)].map(([, place, code]) => ({
    place,
    code,
    file: /^\/\/ ([\w.-]+\.m?js)\n/.exec(code)?.[1],
  }));
}

/** Every table's rows, as objects by heading. A cell that is one piece of code loses its backticks. */
export function tableRowsIn(page: string) {
  const cellsOf = (line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) =>
        cell
          .trim()
          .replaceAll('\\|', '|')
          .replace(/^`([^`]*)`$/, '$1'),
      );
  return [...readPage(page).matchAll(/(^\|.*\n)+/gm)].flatMap(([table]) => {
    const [headings, , ...rows] = table.trim().split('\n').map(cellsOf);
    return rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [headings[at], cell])));
  });
}

/** The body of an async function that calls `shows(actual, expected)` for each line that ends in `// → expected`. */
export const checkedCode = (code: string) => code.replace(/^(.*); \/\/ → (.*)$/gm, ';shows($1, $2);');
