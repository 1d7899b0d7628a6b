/** Candidates in Playwright's own locators. Its tree differs from ours, so Playwright runs each of them itself. */
import { HIDDEN } from '@ariapath/engine/secrets';
import type { CompareRequest, Comparison } from '@ariapath/engine/suite';
import { formOf, live } from './calls.js';
import type { Candidate, Span } from './protocol.js';
import type { Visit } from './visit.js';

const MAX_FRESH = 3;

export async function compareByHost(
  visit: Visit,
  { from, to }: Span,
  request: CompareRequest,
  known: Candidate[],
): Promise<(Comparison & { same: Candidate[] }) | undefined> {
  const { chain, host } = visit.use;
  if (host.name !== 'playwright') return undefined;
  const [scope, own] = [chain.slice(0, from), chain.slice(0, to)];
  const bare = { ...request, known: [], suggests: false };
  const [comparison, ticket] = [await visit.ask(own, 'compare', bare), await visit.ask(own, 'hold', request.wants)];
  if (!comparison || !ticket) return undefined;
  // A locator is strict, where `page.click` takes the first match.
  const wants = request.wants === 'first' ? 'one' : request.wants;
  const holds = async ({ calls }: Candidate): Promise<boolean> =>
    comparison.count
      ? Boolean(await visit.ask([...scope, ...live(calls)], 'isHeld', ticket, wants))
      : !(await visit.ask([...scope, ...live(calls)], 'compare', bare))?.count;
  const same: Candidate[] = [];
  for (const candidate of known) if (await holds(candidate)) same.push(candidate);
  const early = comparison.count ? [] : known.filter((each) => !same.includes(each)).map(({ selector }) => selector);
  if (!request.suggests || !comparison.count || same.length) return { ...comparison, early, isHidden: false, same };
  const isPath = to === from + 1 && chain[from].args.length === 1 && formOf(chain[from], host.isOurs) === 'ours';
  const path = isPath ? String(chain[from].args[0]).replace(/^[\w-]+=/, '') : undefined;
  const { locators = [], ...proposal } =
    (await visit.ask(visit.scopeAfter(scope), 'locatorsFrom', ticket, request, path)) ?? {};
  for (const { calls, isTranslation } of locators.filter(({ warning }) => !warning)) {
    const candidate = { selector: JSON.stringify(calls), calls, isTranslation };
    if (same.length < MAX_FRESH && !candidate.selector.includes(HIDDEN) && (await holds(candidate)))
      same.push(candidate);
  }
  return { ...comparison, ...(same.length ? {} : proposal), isHidden: false, same };
}
