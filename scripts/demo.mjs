/** Drives the fixture application by path in both hosts. */
import * as playwright from 'ariapath/playwright';
import * as puppeteer from 'ariapath/puppeteer';
import { selectors } from 'playwright-core';
import { Puppeteer } from 'puppeteer-core';
import { launchPlaywright, launchPuppeteer } from '../fixtures/browser.mjs';
import { serveFixtures } from '../fixtures/server.mjs';

const variables = { tc: 'Test Room', doc1: 'doc1', worklist: 'My Worklist' };

const PATHS = [
  '@document(0).main.toolbar("Navigation Path").button("Home")',
  '@document.main.toolbar(0).button(0)',
  '@document.main.element(0).element(LAST)',
  '@document.main."Navigation Path"."Home"',
  '@document(0).main.listbox("{~tc~} - Content").option("{~doc1~}")',
  '@document(0).main.tabpanel("ToDo").grid("{~worklist~} – To Do").rowgroup.row.gridcell("{~doc1~}").parent.element(DESCRIPTION=="Activity")',
  '@*.gridcell("INV-77").parent.*.button("Delete")',
];

const MISS = '@document.main.button("Home")';

async function drive(title, adapter, prefix, browser, url) {
  try {
    const page = await browser.newPage();
    await page.goto(url);
    console.log(`${title}\n${'='.repeat(title.length)}\n`);
    for (const path of PATHS) {
      const locator = page.locator(prefix + path);
      const { role, name } = await adapter.inspect(locator);
      const suggestion = await adapter.suggestSelector(locator);
      await locator.click();
      console.log(prefix + path);
      console.log(`  found       ${role} ${JSON.stringify(name)}`);
      console.log(`  suggestion  ${suggestion.locator}`);
      console.log(`  status      ${await page.$eval(`${prefix}@*.status`, (status) => status.textContent)}\n`);
    }
    console.log(`${await adapter.explain(page, MISS)}\n`);
  } finally {
    await browser.close();
  }
}

await playwright.register(selectors, { variables });
puppeteer.register(Puppeteer, { variables });

const server = await serveFixtures();
try {
  const url = server.url('app/index.html');
  await drive('Playwright', playwright, 'aria=', await launchPlaywright(), url);
  await drive('Puppeteer', puppeteer, 'aria/', await launchPuppeteer(), url);
} finally {
  await server.close();
}
