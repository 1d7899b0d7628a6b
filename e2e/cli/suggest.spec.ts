import { rmSync } from 'node:fs';
import { expect, test } from './command.js';
import { ORDERS } from './shop-project.js';

const PAGE = `${ORDERS}<iframe title="Help" srcdoc="<button>Signed in as Ada</button>"></iframe>`;

test('suggest prints a selector for each match of CSS', async ({ project }) => {
  project.write('page.html', PAGE);
  const { code, stdout, stderr } = await project.run(['suggest', 'page.html', '.del']);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(/^@.*"INV-76".*button\("Delete"\)\n@.*"INV-77".*button\("Delete"\)\n$/);
});

test("suggest follows a path into a frame, ignores text, and writes Playwright's locators", async ({ project }) => {
  project.write('page.html', PAGE);
  const args = ['@*.iframe.document.*.button', '--style=playwright', '--ignore=/Ad[a-z]/', '--json'];
  const { count, suggestions } = JSON.parse((await project.run(['suggest', 'page.html', ...args])).stdout);
  expect(count).toBe(1);
  expect(suggestions[0].selector).toBe('@*.iframe("Help").document.*.button(NAME like "Signed in as *")');
  expect(suggestions[0].code).toMatch(/^page\..*Help.*contentFrame\(\)\.getByRole\('button'.*Signed in as/);
  expect(suggestions[0].code).not.toContain('Ada');
});

test('suggest explains a role selector that misses, in a project that has only Puppeteer', async ({ project }) => {
  project.write('page.html', PAGE);
  rmSync(project.path('node_modules/@playwright'), { recursive: true });
  expect(await project.run(['suggest', 'page.html', 'button[name="Exprot"]'])).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^No element matches[\s\S]*"Export"/),
  });
});
