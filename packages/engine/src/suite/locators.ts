/** Playwright's own locators that could stand for a locator. The host runs each before it is used. */
import type { PageEngine } from '../page/engine.js';
import type { Locators, Wish } from './messages.js';
import { propose, rootAmong } from './propose.js';

const MAX_CANDIDATES = 8;

/** `path` is the locator itself, if it is one of ours. */
export function locatorsFor(
  engine: PageEngine,
  targets: Element[],
  scopes: Node[],
  wish: Wish,
  path?: string,
): Locators {
  const [sample] = targets;
  const root = rootAmong(scopes, engine.node(sample));
  const options = root && root !== document ? { root: root as Element } : {};
  const saying = (selector: string) => {
    try {
      return engine.locatorsOfSelector(selector, sample, options);
    } catch {
      // The host's selector has more parts than ours.
      return [];
    }
  };
  const proposal = propose(engine, targets, scopes, wish);
  const others = proposal.selectors.flatMap(saying);
  if (wish.wants !== 'set' && targets.length === 1)
    for (const each of engine.locatorCandidates(sample, { ...options, ownText: !wish.readsText }))
      if (each.needsPosition || others.push(each) >= MAX_CANDIDATES) break;
  const translations = path ? saying(path).map((each) => ({ ...each, isTranslation: true })) : [];
  const locators = [...translations, ...others].map(({ warnings: [warning], ...rest }) => ({ ...rest, warning }));
  return { ...proposal, locators };
}
