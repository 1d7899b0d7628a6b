import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { launchArgs, launchPlaywright } from '../../fixtures/browser.mjs';
import { fixturePages } from '../../fixtures/pages.mjs';
import { PageError } from '../../scripts/pages.mjs';
import { timeLargePages } from './growth.mjs';
import { measure } from './measure.mjs';
import { linesFor, report } from './report.mjs';
import { DATA_CHANGES, scenesOfGallery, scenesOfPages } from './scenes.mjs';

const KINDS = ['use', ...DATA_CHANGES, 'redesign'];

const USAGE = `Usage: npm run bench:suggest -- [options] [files, folders or URLs]

Compares suggestSelector with Playwright's generator on every control of the pages, as each is used, as the data
changes and after a redesign. With no pages it takes the gallery and the fixtures, and times large pages too.

  --gallery        take the gallery, beside any pages
  --element-plus   take the gallery's Element Plus applications
  --large          time suggestions on large pages full of look-alikes
  --against <file> time another build's ariapath.js too, in turns with this one
  --only <regexp>  take only the pages and states whose name matches
  --changes <a,b>  the kinds of change to try (${KINDS.join(',')})
  --seeds <n>      how many redesigns of each page to try (3)
  --limit <n>      take at most this many controls from a page, at even intervals
  --every          use every control, and not just three of those that are alike
  --list           print every suggestion`;

const OPTIONS = {
  ...Object.fromEntries(
    ['gallery', 'element-plus', 'large', 'every', 'list'].map((name) => [name, { type: 'boolean' }]),
  ),
  only: { type: 'string', default: '' },
  changes: { type: 'string', default: KINDS.join() },
  seeds: { type: 'string', default: '3' },
  limit: { type: 'string' },
  against: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
};

function countOf(name, text) {
  if (!/^[1-9]\d*$/.test(text)) throw new PageError(`--${name} takes a whole number from 1 up, but got "${text}".`);
  return Number(text);
}

function scriptAt(path) {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    throw new PageError(`--against takes the path of a built ariapath.js. ${error.message}`);
  }
}

function settingsFrom(values) {
  const kinds = values.changes.split(',');
  const unknown = kinds.find((kind) => !KINDS.includes(kind));
  if (unknown !== undefined) throw new PageError(`--changes takes ${KINDS.join(', ')}, but got "${unknown}".`);
  let only;
  try {
    only = new RegExp(values.only);
  } catch (error) {
    throw new PageError(`--only takes a regular expression. ${error.message}`);
  }
  const limit = values.limit === undefined ? Number.POSITIVE_INFINITY : countOf('limit', values.limit);
  return { kinds, only, limit, seeds: countOf('seeds', values.seeds), every: values.every, list: values.list };
}

/** Gives the goals that the group missed. */
async function runGroup({ title, scenes, loopbackOnly, close }, { only, list, ...settings }) {
  const chosen = scenes.filter(({ name }) => only.test(name));
  const all = { suggestions: [], trials: [] };
  let browser;
  try {
    browser = await launchPlaywright({ args: launchArgs({ loopbackOnly }) });
    const tab = await browser.newPage({ acceptDownloads: false, reducedMotion: 'reduce' });
    // With a listener, a file input opens no dialog.
    tab.on('filechooser', () => {});
    for (const scene of chosen) {
      const found = await measure(tab, scene, settings);
      const lines = linesFor(found, list);
      if (lines.length) console.log([scene.name, ...lines].join('\n  '));
      for (const key of Object.keys(all)) all[key].push(...found[key]);
    }
  } finally {
    await Promise.all([browser?.close(), close()]);
  }
  if (!all.suggestions.length) throw new PageError(`${title}: there are no controls to try.`);
  const { text, missed } = report(all, settings.kinds);
  const machine = `Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}`;
  console.log(
    `\n## ${title}\n\nElements: ${all.suggestions.length}. Pages and states: ${chosen.length}. ${machine}\n\n${text}\n`,
  );
  return missed.map((goal) => `${title} missed the goal that ${goal}.`);
}

async function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  const settings = settingsFrom(values);
  const other = values.against === undefined ? undefined : scriptAt(values.against);
  const isDefault = !positionals.length && !values.gallery && !values['element-plus'] && !values.large;
  const fixtures = fixturePages().map((path) => fileURLToPath(new URL(`../../fixtures/${path}`, import.meta.url)));
  const groups = [
    positionals.length > 0 && (() => scenesOfPages('The pages', positionals)),
    (isDefault || values.gallery) && (() => scenesOfGallery(false)),
    isDefault && !values.only && (() => scenesOfPages('The fixtures', fixtures)),
    values['element-plus'] && (() => scenesOfGallery(true)),
  ];
  const missed = [];
  for (const open of groups.filter(Boolean)) missed.push(...(await runGroup(await open(), { ...settings, other })));
  if ((isDefault && !values.only) || values.large) missed.push(...(await timeLargePages(other)));
  for (const line of missed) console.error(line);
  if (missed.length) process.exitCode = 1;
}

await main().catch((error) => {
  if (!(error instanceof PageError || error.code?.startsWith?.('ERR_PARSE_ARGS'))) throw error;
  console.error(error.message);
  process.exitCode = 2;
});
