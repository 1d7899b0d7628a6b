/** The examples of each release's manual still give what it said. */
import { runExample, runTable } from '../docs/run-example.js';
import { test } from '../hosts.js';
import { inEachRelease } from './releases.js';

const seen = new Set();

for (const [release, { examples, rows }] of inEachRelease('examples.json')) {
  for (const { title, lines, ...example } of examples) {
    const code = lines.join('\n');
    if (!seen.has(code))
      test(`${release}: ${title}`, ({ page, server }) => runExample({ ...example, code }, page, server));
    seen.add(code);
  }
  test(`${release}: the tables of selectors`, ({ page, server }) => runTable(rows, page, server));
}
