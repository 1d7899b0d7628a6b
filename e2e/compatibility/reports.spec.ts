/** A script that reads a release's JSON finds each key, with a value of the same type. `repair` reads a memory of format 1. */
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { playwrightConfig, REPOSITORY } from '../child-suite.js';
import { BIN, PLAYWRIGHT, test } from '../suite/workspace.js';
import { inEachRelease } from './releases.js';
import { COMMANDS, REDESIGN } from './report-commands.js';

/** Each key's path and type, such as `.changed[].line: number`. */
function shapeOf(value, path = '') {
  if (value === null) return [path];
  if (Array.isArray(value)) return [path, ...value.flatMap((each) => shapeOf(each, `${path}[]`))];
  if (typeof value !== 'object') return [path, `${path}: ${typeof value}`];
  return [path, ...Object.entries(value).flatMap(([key, each]) => shapeOf(each, `${path}.${key}`))];
}

test('reports keep their keys and exit codes', async ({ workspace }) => {
  cpSync(join(REPOSITORY, 'fixtures/memory/format-1'), workspace.folder, { recursive: true });
  workspace.write({ 'playwright.config.mjs': playwrightConfig({ actionTimeout: 2000 }) });
  const html = workspace.read('shop.html');
  const redesigned = Object.entries(REDESIGN).reduce((text, [from, to]) => text.replaceAll(from, to), html);
  for (const [title, { args, status, runsSuite, isRedesigned }] of Object.entries(COMMANDS)) {
    workspace.write({ 'shop.html': isRedesigned ? redesigned : html });
    const result = await workspace.run([
      process.execPath,
      BIN,
      ...args,
      '--json',
      ...(runsSuite ? ['--', ...PLAYWRIGHT] : []),
    ]);
    expect(result.status, result.stdout + result.stderr).toBe(status);
    const report = JSON.parse(result.stdout);
    const shape = shapeOf(report);
    for (const [release, { [title]: then }] of inEachRelease('reports.json')) {
      if (!then) continue;
      expect
        .soft(
          [...new Set(shapeOf(then))].filter((key) => !shape.includes(key)),
          `${title} of ${release}`,
        )
        .toEqual([]);
      if (title === 'tree' || title === 'query with a match')
        expect.soft(report, `${title} of ${release}`).toMatchObject(then);
    }
  }
});
