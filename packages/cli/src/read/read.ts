/** The commands that only read a page: `tree` and `query`. */

import type { Branch, Match } from '@ariapath/engine/page';
import { SURVEY_SOURCE } from '@ariapath/engine/page';
import { resolveVariables } from '@ariapath/engine/syntax';
import type { HostFrame } from '@ariapath/host';
import { ask, currentRoutes, Deadline, explainLegs, itineraryOf, scopePlace, startOf } from '@ariapath/host';
import { EXIT } from '../failure.js';
import type { Session } from '../session/browser.js';
import type { Command } from '../session/command.js';
import { inTime, openUnattended } from '../session/open.js';
import { print, printJson } from '../terminal.js';

const survey = async <Answer>(frame: HostFrame, call: string): Promise<Answer> =>
  JSON.parse((await frame.evaluate(`(${SURVEY_SOURCE}).${call}`)) as string);

export const tree: Command = (invocation, address) => async (session) => {
  await openUnattended(session, address, invocation);
  const frame = session.page.mainFrame();
  if (invocation.json) printJson(await inTime(survey<Branch>(frame, 'tree()'), invocation));
  else print(await inTime(ask(session.host, { frame }, { job: 'formatTree' }), invocation));
  return EXIT.done;
};

/** The documents in which a selector of ours ends, and its last leg. */
export async function endsOf({ host, page }: Session, selector: string) {
  const itinerary = itineraryOf(host, selector);
  const { legs } = itinerary;
  const place = await scopePlace(host, await startOf(host, page, itinerary, new Deadline({ timeout: 0 })));
  const ends = (await currentRoutes(host, place, legs)).map(({ end }) => end);
  return { ends, leg: legs[legs.length - 1], explain: () => explainLegs(host, place, legs) };
}

async function search(session: Session, selector: string): Promise<{ matches: Match[]; explanation?: string }> {
  const { ends, leg, explain } = await endsOf(session, selector);
  const call = `matches(${JSON.stringify(leg)}, ${JSON.stringify(session.host.registration().options)})`;
  const matches = (await Promise.all(ends.map(({ frame }) => survey<Match[]>(frame, call)))).flat();
  return matches.length ? { matches } : { matches, explanation: await explain() };
}

export const query: Command = (invocation, address) => {
  const selector = resolveVariables(invocation.selector, invocation.variables);
  return async (session) => {
    await openUnattended(session, address, invocation);
    const { matches, explanation } = await inTime(search(session, selector), invocation);
    if (invocation.json) printJson({ selector, matches, explanation });
    else print(explanation ?? matches.map(({ step }) => step).join('\n'));
    return matches.length ? EXIT.done : EXIT.nothing;
  };
};
