/** The recorders. Each opens a flow's page, calls `use` with that page in Puppeteer, and gives its tests by kind. */
import { connect } from 'puppeteer-core';
import { launch, newPage } from '../browser.mjs';
import { unusedPort } from '../server.mjs';

export const VIEWPORT = { width: 1280, height: 900 };
export const STORAGE = 'storage.json';

async function drive(port, url, use) {
  const browser = await connect({ browserURL: `http://127.0.0.1:${port}`, defaultViewport: null });
  try {
    await use((await browser.pages()).find((page) => page.url().startsWith(new URL(url).origin)));
  } finally {
    await browser.disconnect();
  }
}

const begun = ({ child, output, ended }) =>
  new Promise((resolve, reject) => {
    child.stderr.on('data', () => /^Recording/m.test(output.stderr) && resolve());
    ended.then(({ stderr }) => reject(new Error(`The recorder did not start: ${stderr}`)), reject);
  });

/** One recording gives both styles. */
async function withAriapath({ project, url, use, styles }) {
  const flags = styles.includes('playwright') ? ['--style=playwright'] : [];
  const port = await unusedPort();
  const recorder = project.ariapath([
    ...['record', url, '--target=playwright', '--json', '--headless', `--remote-debugging-port=${port}`],
    ...[
      `--load-storage=${STORAGE}`,
      `--viewport-size=${VIEWPORT.width},${VIEWPORT.height}`,
      '--timeout=90000',
      ...flags,
    ],
  ]);
  try {
    await begun(recorder);
    await drive(port, url, use);
  } finally {
    recorder.child.kill('SIGINT');
    await recorder.ended;
  }
  const { status, stdout, stderr } = await recorder.ended;
  if (status !== 0) throw new Error(`The recorder exited with ${status}: ${stderr}`);
  const { code, styles: written } = JSON.parse(stdout);
  return { path: written?.paths ?? code, playwright: written?.playwright };
}

async function inPlaywright({ url, options, use }, prepare) {
  const port = await unusedPort();
  const browser = await launch([`--remote-debugging-port=${port}`]);
  try {
    const page = await newPage(browser, url, { ...options, reducedMotion: null, viewport: VIEWPORT });
    const finish = await prepare?.(page.context());
    await page.goto(url);
    await drive(port, url, use);
    await finish?.();
  } finally {
    await browser.close();
  }
}

/** `_startRecording` is how Playwright 1.66's own tools drive its recorder without the inspector's window. */
async function withCodegen(session) {
  const lines = [];
  const update = (_page, _data, code) => code && lines.length && lines.splice(-1, 1, code);
  const sink = { actionAdded: (_page, _action, code) => lines.push(code), actionUpdated: update, signalAdded: update };
  await inPlaywright(session, async (context) => {
    await context._startRecording({ language: 'playwright-test' }, sink);
    return () => context._stopRecording();
  });
  if (!lines[0]?.includes('.goto(')) lines.unshift(`  await page.goto('${session.url}');`);
  return {
    codegen: `import { test } from '@playwright/test';\n\ntest('test', async ({ page }) => {\n${lines.join('\n')}\n});\n`,
  };
}

export const RECORDERS = {
  ariapath: { record: withAriapath, kinds: (styles) => styles },
  playwright: { record: withCodegen, kinds: () => ['codegen'] },
  none: { record: inPlaywright, kinds: () => ['none'] },
};
