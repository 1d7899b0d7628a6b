import { expect, test } from '@playwright/test';
import { measureEdits, openTab } from '../bench/repair/measure.mjs';
import { measure } from '../bench/suggest/measure.mjs';
import { DATA_CHANGES, scenesOfGallery } from '../bench/suggest/scenes.mjs';
import { launchPlaywright } from '../fixtures/browser.mjs';
import { serveGallery } from '../fixtures/gallery/serve.mjs';

for (const elementPlus of [false, true]) {
  test(`each ${elementPlus ? 'Element Plus' : 'other'} application shows its changes and opens its states`, async () => {
    test.setTimeout(600_000);
    const gallery = await serveGallery({ elementPlus });
    const browser = await launchPlaywright();
    try {
      const page = await browser.newPage();
      page.setDefaultTimeout(15_000);
      page.on('pageerror', (error) => expect.soft(error, page.url()).toBeUndefined());
      const snapshot = () => page.locator('body').ariaSnapshot();
      for (const { name, changes, states } of gallery.apps) {
        await gallery.open(page, name);
        for (const kind of changes) {
          const before = await snapshot();
          await page.evaluate((kind) => window.change(kind), kind);
          expect.soft(await snapshot(), `${name}: ${kind}`).not.toBe(before);
        }
        for (const state of states) {
          await gallery.open(page, name);
          await expect.soft(state.open(page), `${name}: ${state.name}`).resolves.toBeUndefined();
        }
      }
    } finally {
      await browser.close();
      await gallery.close();
    }
  });
}

const SAMPLE = ['mui-orders', 'antd-invoices', 'shoelace-account', 'shoelace-board', 'element-loans'];
const count = (items, test) => items.filter(test).length;

/** Calls `visit` with a tab and each application of the sample, as a scene of the benchmarks. */
async function overSample(visit) {
  const browser = await launchPlaywright();
  try {
    const tab = await openTab(browser);
    await tab.emulateMedia({ reducedMotion: 'reduce' });
    for (const elementPlus of [false, true]) {
      const { scenes, close } = await scenesOfGallery(elementPlus);
      try {
        for (const scene of scenes.filter(({ name }) => SAMPLE.includes(name))) await visit(tab, scene);
      } finally {
        await close();
      }
    }
  } finally {
    await browser.close();
  }
}

/** The bounds are the counts of today. Tighten one when a change betters it. */
function expectNoWorse(figures, { least, most }) {
  const message = JSON.stringify(figures);
  for (const [name, bound] of Object.entries(least))
    expect.soft(figures[name], `${name} in ${message}`).toBeGreaterThanOrEqual(bound);
  for (const [name, bound] of Object.entries(most))
    expect.soft(figures[name], `${name} in ${message}`).toBeLessThanOrEqual(bound);
}

test('suggestions on a sample do no worse than they have', async () => {
  test.setTimeout(600_000);
  const [suggestions, trials] = [[], []];
  await overSample(async (tab, scene) => {
    const found = await measure(tab, scene, { kinds: [...DATA_CHANGES, 'redesign'], seeds: 1, limit: 40 });
    suggestions.push(...found.suggestions.map(({ ariapath }) => ariapath));
    trials.push(...found.trials);
  });
  const broken = trials.filter(({ outcomes }) => /lost|wrong/.test(outcomes.ariapath));
  const figures = {
    unique: count(suggestions, ({ isUnique }) => isUnique),
    warned: count(suggestions, ({ warnings }) => warnings.length),
    positionOrCss: count(suggestions, ({ isFragile }) => isFragile),
    survive: count(trials, ({ outcomes }) => outcomes.ariapath === 'kept'),
    broken: broken.length,
    brokenUnwarned: count(broken, ({ suggestion }) => !suggestion.ariapath.warnings.length),
    selectAnother: count(broken, ({ outcomes }) => outcomes.ariapath === 'wrong'),
  };
  expectNoWorse(figures, {
    least: { unique: 178, survive: 1028 },
    most: { warned: 21, positionOrCss: 12, broken: 1, brokenUnwarned: 1, selectAnother: 0 },
  });
});

test('relocation on a sample does no worse than it has', async () => {
  test.setTimeout(600_000);
  const results = [];
  await overSample(async (tab, { name, load }) =>
    results.push(...(await measureEdits(tab, [{ name, open: load }], [1, 2]))),
  );
  const figures = {
    found: count(results, ({ ariapath }) => ariapath === 'right'),
    missed: count(results, ({ ariapath, isGone }) => ariapath === 'none' && !isGone),
    mistaken: count(results, ({ ariapath }) => ariapath === 'wrong'),
  };
  expectNoWorse(figures, { least: { found: 49 }, most: { missed: 3, mistaken: 1 } });
});
