/** A person goes through a flow, with the recorder or without it. */
import { once } from 'node:events';
import { createServer } from 'node:net';
import { connect } from 'puppeteer-core';
import { launchArgs, launchPuppeteer } from '../../fixtures/browser.mjs';
import { settle } from '../../fixtures/gallery/serve.mjs';
import { Person } from './person.mjs';
import { COMMAND } from './workspace.mjs';

/** Without this, headless Chromium tells media queries that it has no mouse, and pages take their form for touch. */
const HAS_MOUSE =
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4';

/** A flow has `steps` for a person, or a function `use` of its own. */
async function perform(page, { ready, steps, use, slowdown }, workspace) {
  await page.waitForSelector(ready);
  await settle(page);
  if (slowdown) await page.emulateCPUThrottling(slowdown);
  if (use) return use(page);
  await new Person(page, (name) => workspace.write(name, 'An uploaded file.\n')).follow(steps);
}

export async function rehearse(flow, url, workspace) {
  const browser = await launchPuppeteer(undefined, { args: [...launchArgs(), HAS_MOUSE] });
  try {
    const page = await (await browser.createBrowserContext({ downloadBehavior: { policy: 'deny' } })).newPage();
    await page.goto(url);
    await perform(page, flow, workspace);
  } finally {
    await browser.close();
  }
}

async function unusedPort() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address();
  return new Promise((resolve) => probe.close(() => resolve(port)));
}

const begun = ({ child, output, ended }) =>
  new Promise((resolve, reject) => {
    child.stderr.on('data', () => /^Recording/m.test(output.stderr) && resolve());
    ended.then(({ stderr }) => reject(new Error(`The recorder did not start: ${stderr}`)), reject);
  });

/** What `ariapath record --json` prints for the flow. */
export async function record(flow, url, workspace, target, more = []) {
  const port = await unusedPort();
  const flags = ['--target', target, '--json', '--headless', `--remote-debugging-port=${port}`];
  const recorder = workspace.node([COMMAND, 'record', url, ...flags, ...more]);
  let browser;
  try {
    await begun(recorder);
    browser = await connect({ browserURL: `http://127.0.0.1:${port}`, defaultViewport: null });
    const page = (await browser.pages()).find((each) => each.url() === url);
    await perform(page, flow, workspace);
  } finally {
    recorder.child.kill('SIGINT');
    await recorder.ended;
    await browser?.disconnect();
  }
  const { status, stdout, stderr } = await recorder.ended;
  if (status !== 0) throw new Error(`The recorder exited with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}
