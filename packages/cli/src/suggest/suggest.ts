/** The command `suggest`: a selector for each element that another selector finds. */
import { quoted, resolveVariables, SelectorError } from '@ariapath/engine/syntax';
import type { HostElement, HostFrame, HostSuggestion } from '@ariapath/host';
import { ask, nthMatch, suggestFrames, throughFrames, toolsFor } from '@ariapath/host';
import { EXIT, Failure, firstLine } from '../failure.js';
import { endsOf } from '../read/read.js';
import type { Invocation } from '../session/arguments.js';
import type { Session } from '../session/browser.js';
import type { Command } from '../session/command.js';
import { inTime, openUnattended } from '../session/open.js';
import { print, printJson, tell } from '../terminal.js';
import { suggestOptionsOf } from './options.js';

/** A selector with more matches was not meant to get a line for each. */
const MAX_SUGGESTIONS = 20;
const OUR_PREFIX = /^\s*aria(?:path)?[=/]/;

const isSurelyOurs = (selector: string): boolean => OUR_PREFIX.test(selector) || /^\s*@|\{~/.test(selector);

const asOurs = ({ selector, variables }: Invocation): string =>
  resolveVariables(selector.replace(OUR_PREFIX, ''), variables);

interface Found {
  count: number;
  elements: { element: HostElement; frame: HostFrame }[];
  explanation?: string;
}

async function findByOurs(session: Session, selector: string): Promise<Found> {
  const { ends, leg, explain } = await endsOf(session, selector);
  const found: Found = { count: 0, elements: [] };
  for (const end of ends) {
    const { count } = await ask(session.host, end, { job: 'count', selector: leg });
    found.count += count;
    for (let index = 0; index < count && found.elements.length < MAX_SUGGESTIONS; index++) {
      const element = await nthMatch(session.host, end, leg, index);
      if (element) found.elements.push({ element, frame: end.frame });
    }
  }
  return found.count ? found : { ...found, explanation: await explain() };
}

async function findByHost({ host, page }: Session, selector: string): Promise<Found> {
  // Only Playwright knows XPath by its look.
  const needsPrefix = host.name === 'puppeteer' && /^\(*\/\//.test(selector);
  const all = await page.$$(needsPrefix ? `xpath/${selector}` : selector);
  const elements = all.slice(0, MAX_SUGGESTIONS).map((element) => ({ element, frame: page.mainFrame() }));
  return { count: all.length, elements };
}

/** Our role selectors look like CSS, so the host reads such a selector first. */
async function find(session: Session, invocation: Invocation): Promise<Found> {
  const given = invocation.selector;
  const byOurs = async (): Promise<Found> => findByOurs(session, asOurs(invocation));
  if (isSurelyOurs(given)) return byOurs();
  const byHost = await findByHost(session, given).catch((error: Error) => error);
  if ('count' in byHost && byHost.count) return byHost;
  return byOurs().catch((error) => {
    if (!(error instanceof SelectorError)) throw error;
    if ('count' in byHost) return { ...byHost, explanation: `No element matches ${given}` };
    throw new Failure('usage', `${quoted(given, 300)} is no path, role selector, CSS or XPath: ${firstLine(byHost)}`);
  });
}

async function suggestAt(
  { host }: Session,
  { element, frame }: Found['elements'][0],
  invocation: Invocation,
): Promise<HostSuggestion> {
  const options = suggestOptionsOf(invocation);
  const own = await toolsFor(host).suggestSelector(element, { ...options, timeout: invocation.timeout });
  const { variables, ignore } = options;
  const whole = throughFrames(await suggestFrames(host, frame, { variables, ignore }), own);
  return { ...own, ...whole, locator: host.withPrefix(whole.selector) };
}

export const suggest: Command = (invocation, address) => {
  const { selector, json } = invocation;
  if (!selector.trim()) throw new Failure('usage', 'The selector is empty.');
  // A mistake shows before the browser starts.
  if (isSurelyOurs(selector)) asOurs(invocation);
  return async (session) => {
    await openUnattended(session, address, invocation);
    const { count, elements, explanation } = await inTime(find(session, invocation), invocation);
    const suggestions: HostSuggestion[] = [];
    for (const each of elements) {
      const suggestion = await inTime(suggestAt(session, each, invocation), invocation);
      suggestions.push(suggestion);
      if (json) continue;
      print(suggestion.code ?? suggestion.selector);
      for (const warning of suggestion.warnings) tell(`Warning: ${warning}`);
    }
    if (json) printJson({ selector, count, suggestions, explanation });
    else if (explanation) tell(explanation);
    else if (count > elements.length) tell(`These are the first ${elements.length} of ${count} matches.`);
    return count ? EXIT.done : EXIT.nothing;
  };
};
