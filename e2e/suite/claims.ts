/** Takes many small tests through a suite command at once. Each passes on its page `before`, and fails on `after`. */
import { expect } from '@playwright/test';
import { launchOptions, type Workspace } from './workspace.js';

export interface Claim {
  id: string;
  command: 'migrate' | 'repair';
  /** On `after`, once the command has written its edits. With `fail` that page has a real bug. */
  must: 'pass' | 'fail';
  before: string;
  after: string;
  test: string;
}

/** How long a locator waits, in milliseconds. A busy machine needs more. */
const PATIENCE = Number(process.env.PATIENCE ?? 2500);
/** Every test passes on `before`, so a long wait costs little there. */
const TIMEOUTS = { before: 4 * PATIENCE, after: PATIENCE };

// A failing test costs Playwright's runner a new browser, and here the waits of several overlap.
const HEAD = `import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { chromium, expect as base, selectors } from '@playwright/test';
import { register } from 'ariapath/playwright';
const { pages, timeout } = JSON.parse(readFileSync('pages.json', 'utf8'));
const expect = base.configure({ timeout });
await register(selectors);
describe('claims', { concurrency: 6 }, () => {
let browser, context;
before(async () => {
  browser = await chromium.launch(${launchOptions()});
  context = await browser.newContext();
  context.setDefaultTimeout(timeout);
});
after(() => browser.close());
const claim = (id, body) => it(id, async (t) => {
  const page = await context.newPage();
  await page.setContent(pages[id], { timeout: 60_000 });
  await body(page, t).finally(() => page.close());
});`;

const COMMAND = [process.execPath, '--test-reporter=tap', 'claims.test.js'];

export class Claims {
  constructor(
    private readonly workspace: Workspace,
    private readonly cases: Claim[],
  ) {
    const tests = cases.map(({ id, test }) => `claim('${id}', async (page, t) => {\n${test}\n});`);
    workspace.write({ 'claims.test.js': [HEAD, ...tests, '});\n'].join('\n') });
  }

  show(page: 'before' | 'after') {
    const pages = Object.fromEntries(this.cases.map((each) => [each.id, each[page]]));
    this.workspace.write({ 'pages.json': JSON.stringify({ pages, timeout: TIMEOUTS[page] }) });
    return this;
  }

  /** The command's JSON, with the id of its case in each row. */
  async report(args: string[], exitCode: number) {
    const lines = this.workspace.read('claims.test.js').split('\n');
    const { status, stdout, stderr } = await this.workspace.ariapath([...args, '--json'], COMMAND);
    expect(status, stdout + stderr).toBe(exitCode);
    const idAt = (line: number) =>
      lines
        .slice(0, line)
        .findLast((text) => text.startsWith('claim('))
        ?.split("'")[1];
    const report = JSON.parse(stdout, (_, value) => (value?.line ? { id: idAt(value.line), ...value } : value));
    return { ...report, runs: stderr.match(/^ariapath: run \d/gm)?.length };
  }

  /** Runs the tests as they are now. One that skips has failed. */
  async outcomes() {
    const { stdout } = await this.workspace.run(COMMAND);
    const results = [...stdout.matchAll(/^ +(not )?ok \d+ - (\S+)( # SKIP)?/gm)];
    return Object.fromEntries(results.map(([, not, id, skip]) => [id, not || skip ? 'fail' : 'pass']));
  }
}
