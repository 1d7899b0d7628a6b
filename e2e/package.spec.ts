/** Installs the package into empty projects outside the checkout. */
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { launchArgs } from '../fixtures/browser.mjs';
import { providePnpm } from '../scripts/setup/pnpm.mjs';
import { playwrightConfig, REPOSITORY, run, writeFiles } from './child-suite.js';

const { devDependencies } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
const pinned = (name) => `${name}@${devDependencies[name]}`;

const HTML = `'<main><div><button id="home">Home</button></div></main>'`;
const PATH = '@document.main.button("Home")';
const LAUNCH = `{ executablePath: requireChromium(), args: ${JSON.stringify(launchArgs())} }`;

/** What each user installs besides us, imports and runs. Every program prints "home". */
const USERS = {
  jsdom: {
    needs: 'jsdom',
    imports: { ariapath: 'get', 'ariapath/strict': 'getName', jsdom: 'JSDOM' },
    code: `const button = get(new JSDOM(${HTML}).window.document, '${PATH}');
      console.log(getName(button) === 'Home' && button.id);`,
  },
  playwright: {
    needs: '@playwright/test',
    imports: {
      'ariapath/playwright': 'register',
      'ariapath/chromium': 'requireChromium',
      'playwright-core': 'chromium, selectors',
    },
    code: `await register(selectors);
      const browser = await chromium.launch(${LAUNCH});
      const page = await browser.newPage();
      await page.setContent(${HTML});
      console.log(await page.locator('aria=${PATH}').getAttribute('id'));
      await browser.close();`,
  },
  puppeteer: {
    needs: 'puppeteer-core',
    imports: {
      'ariapath/puppeteer': 'register',
      'ariapath/chromium': 'requireChromium',
      'puppeteer-core': 'launch, Puppeteer',
    },
    code: `register(Puppeteer);
      const browser = await launch(${LAUNCH});
      const page = await browser.newPage();
      await page.setContent(${HTML});
      console.log(await page.$eval('aria/${PATH}', (button) => button.id));
      await browser.close();`,
  },
};

const FORMATS = {
  mjs: ([from, names]) => `import { ${names} } from '${from}';`,
  cjs: ([from, names]) => `const { ${names} } = require('${from}');`,
};

async function succeed(command, args, folder, env = {}) {
  const { status, stdout, stderr } = await run(command, args, folder, env);
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

let scratch: string;
let source: string;
function pnpm(args, folder) {
  const [command, ...leading] = providePnpm();
  // To build a git dependency, pnpm starts itself by name.
  const folders = [...(leading.length ? [join(REPOSITORY, '.tools/node_modules/.bin')] : []), process.env.PATH];
  return succeed(command, [...leading, ...args], folder, { PATH: folders.join(delimiter) });
}
const npmInstall = (packages, folder) =>
  succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], folder);

function emptyProject(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFiles(folder, { 'package.json': JSON.stringify({ name, private: true }) });
  return folder;
}

async function expectToWork({ imports, code }, folder) {
  for (const [extension, importLine] of Object.entries(FORMATS)) {
    const file = `program.${extension}`;
    writeFiles(folder, {
      [file]: `${Object.entries(imports).map(importLine).join('\n')}\n(async () => { ${code} })();`,
    });
    expect(await succeed(process.execPath, [file], folder), file).toBe('home\n');
  }
}

test.describe.configure({ timeout: 300_000 });

// Packing builds afresh, so it is done in a copy: other tests are using the checkout's build.
test.beforeAll(async () => {
  scratch = mkdtempSync(join(tmpdir(), 'ariapath-package-'));
  source = join(scratch, 'source');
  const files = await succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], REPOSITORY);
  for (const file of files.split('\0').filter((file) => file && existsSync(join(REPOSITORY, file)))) {
    cpSync(join(REPOSITORY, file), join(source, file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Copy']])
    await succeed('git', args, source);
});

test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('the tarball works from ESM and CommonJS, with one host or jsdom installed and no other', async () => {
  await pnpm(['install', '--frozen-lockfile', '--prefer-offline', '--ignore-scripts'], source);
  await pnpm(['pack', '--pack-destination', scratch], source);
  const tarball = join(
    scratch,
    readdirSync(scratch).find((file) => file.endsWith('.tgz')),
  );
  for (const [name, user] of Object.entries(USERS)) {
    const folder = emptyProject(name);
    await npmInstall([tarball, pinned(user.needs)], folder);
    const hosts = readdirSync(join(folder, 'node_modules')).filter((each) =>
      /^(playwright|puppeteer)-core$/.test(each),
    );
    expect(hosts).toEqual(name === 'jsdom' ? [] : [`${name}-core`]);
    await expectToWork(user, folder);
  }

  const folder = join(scratch, 'playwright');
  for (const [extension, importLine] of Object.entries(FORMATS)) {
    writeFiles(folder, {
      'playwright.config.mjs': playwrightConfig(),
      [`home.spec.${extension}`]: `${importLine(['ariapath/playwright-test', 'expect, test'])}
        test('home', async ({ page }) => {
          await page.setContent(${HTML});
          await expect(page.locator('aria=${PATH}')).toHaveId('home');
        });`,
    });
    expect(await succeed('npx', ['playwright', 'test', `home.spec.${extension}`], folder)).toContain('1 passed');
  }
  expect(await succeed('npx', ['--no', '--', 'ariapath', '--help'], folder)).toContain('record');
});

test('npm installs from a git URL', async () => {
  const folder = emptyProject('with-npm');
  await npmInstall([`git+${pathToFileURL(source)}`, pinned('jsdom')], folder);
  await expectToWork(USERS.jsdom, folder);
});

test('pnpm installs from a git URL, once the build is allowed', async () => {
  const folder = emptyProject('with-pnpm');
  const address = `git+${pathToFileURL(source)}#${(await succeed('git', ['rev-parse', 'HEAD'], source)).trim()}`;
  writeFiles(folder, { 'pnpm-workspace.yaml': `onlyBuiltDependencies:\n  - "ariapath@${address}"\n` });
  await pnpm(['add', '--prefer-offline', address, pinned('jsdom')], folder);
  await expectToWork(USERS.jsdom, folder);
});
