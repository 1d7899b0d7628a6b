/** Candidates for `migrate --to playwright`, which Playwright writes and runs itself. */
import type { CompareRequest, Comparison } from '@ariapath/engine/suite';
import type { Candidate, Span } from './protocol.js';
import type { Visit } from './visit.js';

export async function compareByHost(
  visit: Visit,
  { from, to }: Span,
  request: CompareRequest,
  known: Candidate[],
): Promise<(Comparison & { same: Candidate[] }) | undefined> {
  const { chain, normalize } = visit.use;
  const own = chain.slice(0, to);
  const bare = { ...request, known: [], suggests: false };
  const [comparison, ticket] = [await visit.ask(own, 'compare', bare), await visit.ask(own, 'hold')];
  if (!comparison || !ticket) return undefined;
  const inPlace = ({ selector }: Candidate) => [...chain.slice(0, from), { method: 'locator', args: [selector] }];
  const holds = async (candidate: Candidate): Promise<boolean> =>
    comparison.count
      ? Boolean(await visit.ask(inPlace(candidate), 'isHeld', ticket, request.wants))
      : !(await visit.ask(inPlace(candidate), 'compare', bare))?.count;
  const same: Candidate[] = [];
  for (const candidate of known) if (await holds(candidate)) same.push(candidate);
  if (request.suggests && comparison.count && !same.length) {
    const normal = await normalize?.(visit.use.selectorOf(own));
    const candidate = normal && { selector: normal.selector, written: normal.code };
    if (candidate && (await holds(candidate))) same.push(candidate);
  }
  return { ...comparison, isHidden: false, same };
}
