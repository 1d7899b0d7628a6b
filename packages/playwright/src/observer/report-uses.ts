/** Reports each use of a locator to the observer, from inside Playwright's own call, so that its steps stay as they are. */
import { addNote, listenersFor, Observation, type Outcome, tracksOrigins } from '@ariapath/host';
import { host } from '../host.js';
import { addToLog, anyFrameOf, type Message, quietly, tapMessages } from '../internals/client.js';
import { trackOrigins } from './origins.js';
import { selectorsIn, useOf } from './uses.js';

/** After a wait that has used up the time, the action gets just enough to write its own error and log. */
const LAST_TRY = 100;

async function appears({ owner, timeout }: Message, selector: string): Promise<boolean> {
  const options = { state: 'attached', timeout } as const;
  const wait = (): Promise<unknown> =>
    'locator' in owner ? owner.locator(selector).first().waitFor(options) : owner.waitForSelector(selector, options);
  return quietly(owner, wait).then(
    () => true,
    () => false,
  );
}

async function lookAndSend(message: Message, observations: Observation[]): Promise<unknown> {
  for (const observation of observations.filter(({ looksFirst }) => looksFirst)) {
    if (!(await observation.start())) continue;
    const started = performance.now();
    if (await appears(message, observation.use.selector)) await observation.found();
    else if (message.timeout > LAST_TRY && performance.now() - started >= message.timeout) {
      return message.send(LAST_TRY).catch((error: Error) => {
        error.message = error.message.replace(`Timeout ${LAST_TRY}ms`, `Timeout ${message.timeout}ms`);
        throw error;
      });
    }
  }
  return message.send();
}

async function observed(message: Message, observations: Observation[]): Promise<unknown> {
  const end = async (outcome: Outcome): Promise<string> =>
    (await Promise.all(observations.map((each) => each.end(outcome)))).filter(Boolean).join('\n\n');
  const isAssertion = message.method === 'expect';
  const asHeld = (): object | undefined =>
    observations.some(({ use }) => use.isWaived) ? { matches: !message.params.isNot } : undefined;
  const result = await lookAndSend(message, observations).catch(async (error) => {
    const note = await end({ kind: 'failed', error });
    if (asHeld()) return asHeld();
    if (isAssertion) addToLog(error, note);
    addNote(error, note);
    throw error;
  });
  // Older versions answer a failed assertion with a result.
  const hasFailed = isAssertion && Object(result).matches === Boolean(message.params.isNot);
  const note = await end(hasFailed ? { kind: 'failed', error: result } : { kind: 'done' });
  if (hasFailed) addToLog(result, note);
  return asHeld() ?? result;
}

let knowsLocators = false;

/** The classes of locators can only be reached through a frame. */
function trackFromFirstFrame(owner: object): void {
  const frame = anyFrameOf(owner);
  if (knowsLocators || !frame?.page()) return;
  knowsLocators = true;
  trackOrigins(frame);
}

function tap(message: Message): Promise<unknown> {
  const observations = selectorsIn(message).flatMap((parameter) => {
    const audience = listenersFor(message.params[parameter] as string, host);
    return audience.length ? new Observation(useOf(message, parameter), audience) : [];
  });
  const result = observations.length ? observed(message, observations) : message.send();
  return knowsLocators || !tracksOrigins() ? result : result.finally(() => trackFromFirstFrame(message.owner));
}

export function reportUses(owner: object): void {
  tapMessages(owner, tap);
  if (tracksOrigins()) trackFromFirstFrame(owner);
}
