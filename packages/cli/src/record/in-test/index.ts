/** The entry `ariapath/record`. It stands apart from the adapters, so that a test without it loads no recorder. */

import { relative } from 'node:path';
import { checkOptions, describeValue, plainIgnore, type Rules, SUGGEST_RULES } from '@ariapath/engine/options';
import type { SuggestOptions } from '@ariapath/engine/page';
import { has, noteStack } from '@ariapath/host';
import { watchTimeOuts } from '@ariapath/host/record';
import type { Session } from '../../session/browser.js';
import { PUPPETEER_PACKAGES } from '../../session/libraries.js';
import { print, tell } from '../../terminal.js';
import { playwright, puppeteer } from '../dialects.js';
import { engineOptionsOf, LiveRecording } from '../live-recording.js';
import type { Script } from '../script.js';
import { importLine } from './imports.js';
import { locatorsFor, sessionOn } from './open-page.js';
import { type Destination, destinationAt } from './test-file.js';

export interface RecordOptions extends Pick<SuggestOptions, 'ignore'> {
  /** The default is `paths`, or `playwright` in a Playwright test that has not registered the engine. */
  style?: 'paths' | 'playwright';
  /** Values that the steps write by their names. */
  variables?: Record<string, string>;
}

/** A page of Playwright's or of Puppeteer's. */
export type RecordablePage = Record<'mainFrame' | 'bringToFront', (...args: never[]) => unknown>;

const RULES: Rules = {
  style: ['"paths" or "playwright"', (value) => value === 'paths' || value === 'playwright'],
  variables: [
    'an object of strings',
    (value) => Object(value) === value && Object.values(Object(value)).every((each) => typeof each === 'string'),
  ],
  ignore: SUGGEST_RULES.ignore,
};

const liftTimeOut = watchTimeOuts();

async function recordSteps(session: Session, destination: Destination, options: RecordOptions): Promise<Script> {
  const { variables = {}, ignore = [] } = options;
  const locators = await locatorsFor(session, options.style);
  const isPlaywright = session.host.name === 'playwright';
  const { page, taken, file } = destination;
  const dialect = isPlaywright ? playwright : puppeteer(PUPPETEER_PACKAGES[0]);
  const live = new LiveRecording(
    session,
    { dialect, variables, isCommonJs: false, locators, baseURL: session.baseURL, page, taken },
    {
      title: `${file ? relative('.', file) : 'Recorded steps'} · ${isPlaywright ? 'Playwright' : 'Puppeteer'}`,
      options: engineOptionsOf(session, variables),
      ignore: plainIgnore(ignore),
      locators,
      sendsViews: false,
    },
  );
  try {
    await live.start();
    await live.follow(
      () => {},
      () => tell('Recording. Use the page, then press Finish or close the panel.'),
    );
    return live.script();
  } finally {
    await live.detach();
  }
}

function deliver(script: Script, destination: Destination): void {
  const { steps, body, imports, environment } = script;
  const reason = destination.replace(script);
  if (reason) {
    tell(`${reason} Put these steps in place of the call:`);
    print([...imports.map((each) => importLine(each, false)), ...(imports.length ? [''] : []), ...body].join('\n'));
  } else
    tell(
      `Wrote ${steps.length === 1 ? '1 step' : `${steps.length} steps`} to ${relative('.', destination.file ?? '')}.`,
    );
  if (environment.length) tell(`The test now needs these environment variables: ${environment.join(', ')}.`);
}

/**
 * Opens the recorder's panel on a test's page. When the person presses Finish, the steps take the place of this call in
 * its file, and the test goes on. The test's time-out is lifted. In a headless browser it throws.
 */
export async function record(page: RecordablePage, options: RecordOptions = {}): Promise<void> {
  const [site] = noteStack()();
  if (!has(page, 'mainFrame')) throw new TypeError(`record takes a page, but got ${describeValue(page)}.`);
  checkOptions(options, RULES);
  const session = await sessionOn(page);
  try {
    const destination = destinationAt(site);
    liftTimeOut();
    if (destination.obstacle) tell(`${destination.obstacle} The steps will be printed.`);
    const script = await recordSteps(session, destination, options);
    if (script.steps.length) deliver(script, destination);
    else tell('Nothing was recorded, so the call of record stays.');
  } finally {
    await session.close();
  }
}
