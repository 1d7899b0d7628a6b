/**
 * `expect(page.locator('.toast')).toBeHidden()` passes for ever once the class is renamed. A locator that needs `.toast`
 * breaks then, and so tells the team and `repair`. Migrating that one alone would take the warning away.
 */
import { conditionsOf, mayMatchNothing, type NotedLink, textOfCalls } from '@ariapath/host/suite';
import type { Run, Use } from '../suite/notes.js';
import type { Target } from './targets.js';
import type { Evidence } from './verdict.js';

const hooksIn = (chain: NotedLink[]): string[] =>
  conditionsOf(chain).flatMap(({ kind, value, isOwn }) =>
    isOwn && /^(class|hook)$/.test(kind) ? `${kind} ${value}` : [],
  );

const matchedNothing = ({ purpose, comparisons }: Use): boolean =>
  purpose === 'absence' ||
  (mayMatchNothing(purpose) && comparisons.some(({ isEarly, spans }) => !isEarly && spans.some(({ count }) => !count)));

export class Guards {
  private readonly texts = new Set<string>();
  /** The classes and ids in each test's negative assertions. */
  private readonly hooks = new Map<string, Set<string>>();
  private readonly testOf = new Map<Use, string>();

  /** Only the `first` run looks at every locator, and the evidence is that of the `second`. */
  constructor(first: Run, second: Run) {
    for (const [key, { uses }] of first.tests) {
      const chains = uses.filter(matchedNothing).map(({ chain }) => chain);
      for (const chain of chains.filter((each) => hooksIn(each).length)) this.texts.add(textOfCalls(chain));
      this.hooks.set(key, new Set(chains.flatMap(hooksIn)));
    }
    for (const [key, { uses }] of second.tests) for (const use of uses) this.testOf.set(use, key);
  }

  /** Whether a negative assertion has the same locator, or the same hook within one test. */
  has({ links }: Target, evidence: Evidence[]): boolean {
    const chain = links.map(({ link }) => link);
    const isShared = (hook: string): boolean =>
      evidence.some(({ use }) => this.hooks.get(this.testOf.get(use) ?? '')?.has(hook));
    return this.texts.has(textOfCalls(chain)) || hooksIn(chain).some(isShared);
  }
}
