/** One install serves every command, on an old Node and on the newest. */
import { copyFileSync, cpSync, readdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { playwrightConfig, REPOSITORY } from '../e2e/child-suite.js';
import { environmentWith } from './managers.js';
import { NODES } from './nodes.js';
import { expectToWork, PROGRAMS } from './programs.js';
import { emptyProject, pinned, tarball } from './project.js';

for (const variable of Object.keys(NODES)) {
  test(`Yarn installs no native binary, and the commands work, on ${variable}`, async () => {
    const node = process.env[variable];
    test.skip(!node, `It needs micromamba, or ${variable}.`);
    const yarn = await environmentWith('Yarn 1');
    const env = { ...yarn, PATH: [dirname(node), yarn.PATH].join(delimiter) };
    const project = emptyProject({ type: 'module', devDependencies: pinned('@playwright/test', 'playwright-core') });
    copyFileSync(tarball(), join(project.folder, 'ariapath.tgz'));
    // Yarn refuses a package whose `engines` leave this Node out.
    await project.succeed('yarn', ['add', '-D', './ariapath.tgz'], env);
    const installed = readdirSync(join(project.folder, 'node_modules'), { recursive: true });
    expect(installed.filter((file) => /\.node$/.test(file) && !file.includes('fsevents'))).toEqual([]);
    await expectToWork(PROGRAMS.playwright, project, [node], env);

    cpSync(join(REPOSITORY, 'fixtures/memory/format-1'), project.folder, { recursive: true });
    project.write({ 'playwright.config.mjs': playwrightConfig({ actionTimeout: 2000 }) });
    const ariapath = async (...args) => (await project.succeed('ariapath', args, env)).stdout;
    const suite = ['--json', '--', 'playwright', 'test', '-g', 'a (scope|record)'];
    expect(await ariapath('tree', 'shop.html')).toContain('button("Export")');
    expect(await ariapath('query', 'shop.html', '@*.textbox("Email")')).toContain('Email');
    expect(JSON.parse(await ariapath('migrate', ...suite)).changed).toHaveLength(1);
    expect(JSON.parse(await ariapath('remember', ...suite)).tests).toBe(2);
    project.write({ 'shop.html': project.read('shop.html').replaceAll('data-id=', 'data-key=') });
    expect(JSON.parse(await ariapath('repair', ...suite)).repaired).toHaveLength(1);
    // These two load all their code before they look for the page.
    for (const verb of ['pick', 'record'])
      expect(await project.run('ariapath', [verb, 'absent.html', '--headless'], env)).toMatchObject({ status: 3 });
  });
}
