/** One selector for several elements: what they have in common, within what holds them all. */

import type { Search } from '../evaluate/search.js';
import { cellsOf } from '../meaning/peers.js';
import type { Filter } from '../syntax/ast.js';
import { hasRole } from '../tree/levels.js';
import { naming } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import type { TreeNode } from '../tree/tree.js';
import { choiceOf, firstRight, ranked, type Suggestion, suggestionOf } from './candidates.js';
import { bare, type Clue } from './clue.js';
import { COSTS } from './costs.js';
import { asPath, asRoleSelector, type Draft } from './draft.js';
import { identitiesOf } from './identities.js';
import { type Clues, narrow, otherDrafts } from './narrow.js';
import type { SuggestOptions } from './options.js';
import { type Subject, subjectOf } from './subject.js';
import { lazySource, surroundingsOf } from './surroundings.js';
import { Trial } from './trial.js';

const OTHER_DRAFTS = 3;

/** Of what an element itself says, only these tell what kind it is of, and not which one. */
const isOfKind = ({ topic }: Clue): boolean => /^(testid|column|heading|section) |^[.[]/.test(topic);

/** Rows without the header's. */
function withCells(row: TreeNode): Clue[] {
  const cell = cellsOf(row).find((each) => /cell$/.test(roleOf(each)));
  if (roleOf(row) !== 'row' || !cell) return [];
  const part = { role: roleOf(cell), filters: [] };
  const filters: Filter[] = [{ kind: 'has', chains: [[{ combinator: ' ', ...part }]] }];
  return [{ node: row, filters, parts: [part], cost: COSTS.scope, topic: 'cells' }];
}

/** Items without those of the lists inside them. */
function asChildren({ target, ancestors: [parent], texts, cell }: Subject): Clue[] {
  if (!parent) return [{ ...bare(target, COSTS.item), topic: 'parent', isParent: true }];
  if (parent === cell || roleOf(parent) === 'row') return [];
  const names = naming(parent).source === 'content' ? [] : texts.clues(parent, 'name', COSTS.place);
  const clues = [...names, bare(parent, COSTS.item)];
  return clues.map((clue) => ({ ...clue, isParent: true }));
}

function cluesFor(subject: Subject, count: number): Clues {
  const { target } = subject;
  // More of the kind may come elsewhere on the page, so a name around them is asked for even where none is needed yet.
  const asKey = (clue: Clue): Clue => ({
    ...clue,
    isKey: clue.node !== target && clue.filters.length > 0 && clue.cost < COSTS.item,
  });
  const shapes = [...withCells(target), ...asChildren(subject)].map(asKey);
  const sources = surroundingsOf(subject).map(([floor, gather]) =>
    lazySource(floor, () =>
      gather()
        .filter((clue) => clue.node !== target || isOfKind(clue))
        .map(asKey),
    ),
  );
  const identities = [
    ...identitiesOf(subject).filter((clue) => clue.filters.length && (count > 1 || isOfKind(clue))),
    ...(hasRole(target) ? [bare(target, COSTS.bareInSet)] : []),
  ].sort((a, b) => a.cost - b.cost);
  return { identities, sources: [lazySource(COSTS.scope, () => shapes), ...sources], recurrences: [] };
}

/** A selector for exactly these elements, if there is one without a position. */
export function suggestSet(search: Search, targets: TreeNode[], options: SuggestOptions = {}): Suggestion | null {
  if (!targets.length || targets.includes(search.scope)) return null;
  const trial = new Trial(search, [...new Set(targets)]);
  const subject = subjectOf(search, targets[0], options);
  const clues = cluesFor(subject, trial.targets.length);
  const { unique } = narrow(trial, clues);
  if (!unique) return null;
  const isSound = (draft: Draft): boolean => !draft.some(({ weakness }) => weakness);
  const candidates = [unique, ...otherDrafts(trial, clues, { unique }, OTHER_DRAFTS).filter(isSound)].flatMap(
    (draft) => [
      ...firstRight(trial, 'path', [asPath(draft, true)], draft),
      ...firstRight(trial, 'role', [asRoleSelector(draft)], draft),
    ],
  );
  const [best, ...others] = ranked(candidates, { prefer: options.prefer });
  return suggestionOf(choiceOf(subject, best), others);
}
