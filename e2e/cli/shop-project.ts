/** A team's Playwright project: a server that the configuration starts, a log-in in a set-up project, and fixtures. */
import { freePort, type Project } from './command.js';

export const ORDERS = `<!doctype html><title>Orders</title><main><h1>Orders</h1>
  <table><tr><th>Number</th><th>Customer</th><th>Actions</th></tr>
    <tr><td>INV-76</td><td>Ada Alder</td><td><button class="del" id="first">Delete</button></td></tr>
    <tr><td>INV-77</td><td>Bruno Birch</td><td><button class="del" id="second">Delete</button></td></tr>
  </table>
  <button id="export">Export</button></main>`;

const WHO = `<h2 id="who"></h2><script>
  who.textContent = [document.cookie.replace('=', ' '), navigator.language, innerWidth, self.fixture ?? 'plain'].join(', ');
  addEventListener('click', ({ target }) => {
    const request = new XMLHttpRequest();
    request.open('GET', '/clicked?' + target.id, false);
    request.send();
  });</script>`;

const server = (port: number) => `const fs = require('node:fs');
  require('node:http').createServer(({ url, headers }, response) => {
    response.setHeader('content-type', 'text/html');
    if (url.startsWith('/clicked?')) fs.appendFileSync('clicks.log', url.slice(9) + ' ');
    if (url === '/login') response.setHeader('set-cookie', 'user=ada');
    if (url !== '/orders') return response.end('<h1>Welcome</h1>');
    response.statusCode = headers.cookie ? 200 : 401;
    response.end(fs.readFileSync('orders.html') + ${JSON.stringify(WHO)});
  }).listen(${port}, '127.0.0.1');`;

/** `extension` is that of the configuration and the fixtures. */
export async function writeShop(project: Pick<Project, 'write'>, extension = 'ts', launchArgs: string[] = []) {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  project.write('orders.html', ORDERS);
  project.write('server.cjs', server(port));
  project.write(
    `playwright.config.${extension}`,
    `import { defineConfig, devices } from '@playwright/test';
    const signedIn = (name, use) => ({ name, dependencies: ['setup'], use: { storageState: 'auth.json', ...use } });
    export default defineConfig({
      testDir: 'tests',
      workers: 1,
      timeout: 60_000,
      webServer: { command: 'node server.cjs', url: '${origin}' },
      use: { baseURL: '${origin}', actionTimeout: 5000, launchOptions: { args: ${JSON.stringify(launchArgs)} } },
      projects: [
        { name: 'setup', testMatch: /login\\.setup/, teardown: 'teardown' },
        { name: 'teardown', testMatch: /logout\\.setup/ },
        { name: 'firefox', testMatch: 'none', use: devices['Desktop Firefox'] },
        signedIn('desktop', { locale: 'de-DE', viewport: { width: 900, height: 600 } }),
        { ...signedIn('phone', { ...devices['Pixel 5'], locale: 'fr-FR' }), testMatch: 'none' },
      ],
    });`,
  );
  project.write(
    'tests/login.setup.js',
    `require('@playwright/test').test('logs in', async ({ request }) => {
      await request.get('/login');
      await request.storageState({ path: 'auth.json' });
    });`,
  );
  project.write(
    'tests/logout.setup.js',
    "require('@playwright/test').test('logs out', () => require('node:fs').rmSync('auth.json', { force: true }));",
  );
  project.write(
    `support/fixtures.${extension}`,
    `import { test as base } from 'ariapath/playwright-test';
    export { expect } from '@playwright/test';
    export const test = base.extend({
      page: async ({ page }, use) => {
        await page.addInitScript('self.fixture = "extended"');
        await use(page);
      },
    });`,
  );
  return origin;
}

export const runPlaywright = (project: Project, args: string[] = [], env = {}) =>
  project.node(['node_modules/@playwright/test/cli.js', 'test', '--reporter=line', ...args], env);
