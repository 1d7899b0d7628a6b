/** Adds an explanation to the report of a test that failed on one of our locators. */
import type { BrowserContext, Frame, TestInfo } from '@playwright/test';
import { REPORT_REQUEST, type ReportedQuery } from '../../engine/src/page/requests.js';
import { host } from './host.js';

/** A page that hangs must not hold the report up. */
const PATIENCE = 3000;

/** Only a query reaches the world in which the engine runs, and only an error brings text back from it. */
async function recentQueries(frame: Frame): Promise<ReportedQuery[]> {
  let timer: NodeJS.Timeout | undefined;
  const message = await Promise.race([
    frame
      .locator(host.withPrefix(REPORT_REQUEST))
      .count()
      .then(() => '', String),
    new Promise<string>((resolve) => {
      timer = setTimeout(resolve, PATIENCE, '');
    }),
  ]);
  clearTimeout(timer);
  const encoded = new RegExp(`${REPORT_REQUEST}(%5B\\S*%5D)${REPORT_REQUEST}`).exec(message)?.[1];
  return encoded ? JSON.parse(decodeURIComponent(encoded)) : [];
}

/** Playwright prints a locator as code, so quotes and backslashes in it are escaped. */
const bare = (text: string): string => text.replace(/\\[nt]|[\\\s]/g, '');

const explained = new WeakSet<TestInfo>();

export async function explainFailure(contexts: BrowserContext[], testInfo: TestInfo): Promise<void> {
  if (!testInfo.errors.length || explained.has(testInfo)) return;
  const frames = contexts.flatMap((context) => context.pages()).flatMap((page) => page.frames());
  const byFrame = await Promise.all(frames.map(recentQueries));
  const all = new Set<string>();
  for (const error of testInfo.errors) {
    const message = bare(error.message ?? '');
    const named = byFrame.flat().filter(({ selector }) => message.includes(`${bare(host.withPrefix(selector))}'`));
    // When the test's time runs out, the action that was waiting has not reported its locator yet.
    const waiting =
      testInfo.status === 'timedOut'
        ? byFrame.flatMap((queries) => queries.slice(-1)).filter(({ count }) => !count)
        : [];
    const queries = named.length ? named : waiting;
    const misses = queries.filter(({ count }) => count !== 1);
    const texts = (misses.length ? misses : queries)
      .map(({ explanation }) => explanation)
      .filter((text) => !all.has(text));
    if (!texts.length) continue;
    for (const text of texts) all.add(text);
    const before = error.message ?? '';
    error.message = `${before.trimEnd()}\n\nariapath: ${[...new Set(texts)].join('\n\n')}\n`;
    error.stack = error.stack?.replace(before, () => error.message as string);
  }
  if (!all.size) return;
  explained.add(testInfo);
  await testInfo.attach('ariapath', { body: [...all].join('\n\n'), contentType: 'text/plain' });
}
