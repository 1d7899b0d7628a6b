/** Where two candidates of a step are as likely, the explanation lists what is there and chooses neither. */
import type { Search } from '../evaluate/search.js';
import type { AttributeFilter } from '../syntax/ast.js';
import { type Change, RIVAL_MARGIN } from './change.js';
import { shortlist } from './shortlist.js';
import type { Part } from './steps.js';

/** The step as it would select one node. */
export type Candidate = Change<Part[]> & { changesState: boolean };

function isOnPage(search: Search, role: string | undefined, filter: AttributeFilter): boolean {
  return shortlist(search, [search.tree.top], [filter]).some(search.tester({ role, filters: [filter] }));
}

/** A text that the page has somewhere else is no mistake, and of two near texts neither is the one. */
function withoutAmbiguousTexts(search: Search, { role }: Part, candidates: Candidate[]): Candidate[] {
  const [best] = candidates.flatMap(({ guess }) => guess ?? []);
  if (!best) return candidates;
  const alike = candidates.filter(({ guess }) => guess?.difference === best.difference);
  const isAmbiguous = alike.some(({ guess, cost }) => guess?.text !== best.text && cost < alike[0].cost + RIVAL_MARGIN);
  const isRespelling = best.difference === 'marks' || best.difference === 'case';
  const isSound =
    !isAmbiguous && (isRespelling || !isOnPage(search, best.difference === 'typo' ? undefined : role, best.filter));
  return candidates.filter(({ guess }) => !guess || (isSound && guess.text === best.text));
}

/** Best first. */
export function withoutAmbiguous(search: Search, part: Part, all: Candidate[]): Candidate[] {
  const candidates = withoutAmbiguousTexts(
    search,
    part,
    all.toSorted((a, b) => a.cost - b.cost),
  );
  // Among several, the state says which one is meant: `row[selected]` is not corrected into some other row.
  const restated = candidates.filter(({ changesState }) => changesState);
  const isChosenByState = restated.length > 1 && restated[1].cost < restated[0].cost + RIVAL_MARGIN;
  return isChosenByState ? candidates.filter(({ changesState }) => !changesState) : candidates;
}
