/** A suite of CSS and XPath locators for the gallery goes through `migrate`, `remember` and `repair`, in each host. */
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { REPOSITORY } from '../e2e/child-suite.js';
import { launchOptions, NODE_TEST, Workspace } from '../e2e/suite/workspace.js';
import { serveGallery } from '../fixtures/gallery/serve.mjs';
import { serveFixtures } from '../fixtures/server.mjs';
import { makeProject, pinned } from './project.js';

/** How long a locator waits, in milliseconds. A busy machine needs more. */
const PATIENCE = Number(process.env.PATIENCE ?? 6000);

/** New words for four controls, two of them in one test. */
const REDESIGN = {
  'Download CSV': 'Download as CSV',
  'Send me offers': 'Email me offers',
  'I accept the terms': 'I agree to the terms',
  'Stream password': 'Password of the stream',
};

function redesign(folder: string) {
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.js'))) {
    const code = readFileSync(join(folder, name), 'utf8');
    const changed = Object.entries(REDESIGN).reduce(
      (text, [old, words]) => text.replaceAll(`"${old}"`, `"${words}"`),
      code,
    );
    writeFileSync(join(folder, name), changed);
  }
}

const HOSTS = {
  playwright: { library: '@playwright/test', command: ['node_modules/.bin/playwright', 'test'] },
  puppeteer: { library: 'puppeteer-core', command: [...NODE_TEST, '--test-concurrency=1'] },
};

for (const [host, { library, command }] of Object.entries(HOSTS)) {
  test(`${host}: a suite for the gallery is migrated, remembered and repaired`, async () => {
    test.setTimeout(150 * PATIENCE);
    const { folder } = await makeProject({ dependencies: pinned(library), fields: { type: 'module' } });
    await (await serveGallery()).close();
    // A dot keeps the bundles out of the project's sources.
    const site = join(folder, '.site');
    cpSync(join(REPOSITORY, 'fixtures/gallery/dist/main'), site, { recursive: true });
    for (const name of [host, 'gallery.mjs'])
      cpSync(join(REPOSITORY, 'fixtures/suites', name), join(folder, name), { recursive: true });
    const server = await serveFixtures(site);
    const env = { GALLERY: server.origin, LAUNCH: launchOptions(), PATIENCE: String(PATIENCE) };
    const workspace = new Workspace(folder, join(folder, 'node_modules/ariapath/dist/esm/cli/src/main.js'), env);
    const use = { actionTimeout: PATIENCE, launchOptions: { args: JSON.parse(env.LAUNCH).args } };
    workspace.write({
      'playwright.config.js': `export default ${JSON.stringify({ workers: 1, timeout: 90_000, use })};`,
    });
    const takeLogs = () => {
      const logs = readdirSync(join(folder, 'logs')).map((name) => [name, workspace.read(`logs/${name}`)]);
      rmSync(join(folder, 'logs'), { recursive: true });
      return Object.fromEntries(logs);
    };
    const report = (...args: string[]) => test.step(args[0], () => workspace.report(args, command));
    try {
      const { changed, left, patch } = await report('migrate');
      const logs = takeLogs();
      const total = changed.length + left.length;
      const claims = left.filter(({ cause }) => cause === 'claim').length;
      console.log(`${host}: ${changed.length} of ${total} locators migrated, and ${claims} left for what they claim`);
      expect(total).toBeGreaterThanOrEqual(60);
      expect(claims).toBeLessThanOrEqual(total / 4);
      expect(changed.length / (total - claims), JSON.stringify(left, null, 1)).toBeGreaterThanOrEqual(0.85);
      expect(Object.values(logs).filter(Boolean)).toHaveLength(7);

      await workspace.succeed(['git', 'apply', patch]);
      await report('remember');
      expect(takeLogs()).toEqual(logs);

      redesign(site);
      const { repaired, review, reviewPatch } = await workspace.report(['repair', '--write'], command, 1);
      const wordsIn = (rows) => rows.map(({ after }) => /"(.*)"/.exec(after)?.[1]).sort();
      expect(wordsIn([...repaired, ...review])).toEqual(Object.values(REDESIGN).sort());
      // That switch has no id or name, and its verb has changed.
      expect(wordsIn(review)).toEqual(['Email me offers']);
      await workspace.succeed(['git', 'apply', reviewPatch]);
      takeLogs();
      await workspace.succeed(command);
      expect(takeLogs()).toEqual(logs);
    } finally {
      await server.close();
    }
  });
}
