/** An element that only CSS or a position sets apart, by a named element that leads to it. */
import { identityOf, namedRecordOf } from '../meaning/identity.js';
import { ANY_DEPTH, type Selector } from '../syntax/ast.js';
import { selectAll } from '../tree/dom.js';
import { childrenOf, hasRole, parentOf } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { rootsOf } from '../tree/raw-text.js';
import { relatedTo } from '../tree/relations.js';
import type { TreeNode } from '../tree/tree.js';
import { type Candidate, firstRight } from './candidates.js';
import { type Clue, testFor } from './clue.js';
import type { Subject } from './subject.js';
import type { Trial } from './trial.js';

const steadyNameOf = (node: TreeNode, { texts }: Subject): Clue[] =>
  texts
    .clues(node, 'name', 0)
    .slice(0, 1)
    .filter(({ weakness }) => !weakness);

/** The button that closes a tab comes right after it. In another record it would follow another name, so the selector misses. */
function afterItsKey(trial: Trial, subject: Subject): Candidate[] {
  const { target } = subject;
  const record = namedRecordOf(target);
  const identity = record && !hasRole(record) && identityOf(record);
  const parent = parentOf(target);
  if (!identity || identity.certainty === 'doubtful' || !parent) return [];
  const siblings = childrenOf(parent);
  const before = siblings[siblings.indexOf(target) - 1];
  if (!before || nameOf(before) !== identity.keys[0].text || namedRecordOf(before) !== record) return [];
  const [[key], [own]] = [before, target].map((node) => steadyNameOf(node, subject));
  if (!key || !own) return [];
  const chain = [
    { combinator: ' ' as const, ...testFor(before, key.filters) },
    { combinator: '+' as const, ...testFor(target, own.filters) },
  ];
  return firstRight(trial, 'role', [{ kind: 'list', chains: [chain] }], [own, key]);
}

/** A list without a name, by the field that opens it. */
function byController(trial: Trial, subject: Subject): Candidate[] {
  const { target } = subject;
  if (!target.has('id')) return [];
  const controllers = rootsOf(target.tree)
    .flatMap((root) => Array.from(selectAll(root, '[aria-controls]'), (element) => target.tree.node(element)))
    .filter((node) => hasRole(node) && relatedTo(node, 'controls').includes(target));
  const selectors = controllers.flatMap((node) =>
    steadyNameOf(node, subject).map(
      ({ filters }): Selector => ({
        kind: 'path',
        steps: [
          ANY_DEPTH,
          { kind: 'children', ...testFor(node, filters) },
          { kind: 'controls', filters: testFor(target, []).filters },
        ],
      }),
    ),
  );
  return firstRight(trial, 'path', selectors);
}

export const byRelatedElement = (trial: Trial, subject: Subject): Candidate[] =>
  hasRole(subject.target) ? [...afterItsKey(trial, subject), ...byController(trial, subject)] : [];
