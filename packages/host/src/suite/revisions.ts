/** Runs the edits that a command has on trial, with no change to any file. */
import type { Call, Link } from '../observer/use.js';
import { DIRECT_METHODS, innerChainsOf, type LocatorCall, live, plain } from './calls.js';
import type { Offer, Revision, Span } from './protocol.js';
import type { Task } from './task.js';
import type { Visit } from './visit.js';

export type Replacement = Span & { calls: Call[] };

export type Applied = Replacement & Pick<Revision, 'id'>;

/** One constant may go to `click` here and to `locator` there. */
export const textOfCalls = (calls: LocatorCall[]): string =>
  JSON.stringify(calls.map(({ method, args }) => [DIRECT_METHODS.test(method) ? 'locator' : method, args]));

/** The same for the same edit of the same calls, wherever they are written. */
export const signatureOf = (chain: LocatorCall[], { from, to, calls }: Offer): string =>
  textOfCalls(chain.slice(from, to)) + textOfCalls(calls);

function applies({ from, where }: Revision, links: Link[]): boolean {
  return (
    links[0].stack.some(({ file, line }) =>
      where.some((lines) => lines.file === file && lines.first <= line && line <= lines.last),
    ) && textOfCalls(links.map(plain)) === textOfCalls(from)
  );
}

/** The calls that the links before `cut` run as. A later replacement gives way to an earlier one that it overlaps. */
export function revised(chain: Link[], replacements: Replacement[], cut = chain.length): Call[] {
  const standing = replacements.filter((span, index) =>
    replacements.slice(0, index).every(({ from, to }) => to <= span.from || span.to <= from),
  );
  return chain.slice(0, cut).flatMap((link, index) => {
    const span = standing.find(({ from, to }) => from <= index && index < to);
    return span ? (span.from === index ? span.calls : []) : [link];
  });
}

/** A task that runs the edits, and notes which uses they reach. By itself it is the last run of `migrate`. */
export class Revising implements Task {
  /** By the text of their first call. */
  private readonly revisions = new Map<string, Revision[]>();

  constructor(revisions: Revision[]) {
    for (const revision of revisions) {
      const key = textOfCalls(revision.from.slice(0, 1));
      this.revisions.set(key, [...(this.revisions.get(key) ?? []), revision]);
    }
  }

  revise(chain: Link[]): Call[] {
    return revised(chain, this.appliedTo(chain));
  }

  async started({ use: { chain }, journal, id: use }: Visit): Promise<boolean> {
    const spans = [chain, ...innerChainsOf(chain)].flatMap((each, index) =>
      this.appliedTo(each).map(({ id, from, to }) => ({ id, from, to, inner: index ? index - 1 : undefined })),
    );
    if (spans.length) journal.write({ type: 'revised', use, spans });
    return false;
  }

  protected appliedTo(chain: Link[]): Applied[] {
    const applied: Applied[] = [];
    for (let from = 0; this.revisions.size && from < chain.length; from = Math.max(from + 1, applied.at(-1)?.to ?? 0)) {
      const revision = this.revisions
        .get(textOfCalls([plain(chain[from])]))
        ?.find((each) => applies(each, chain.slice(from, from + each.from.length)));
      if (revision) applied.push({ id: revision.id, from, to: from + revision.from.length, calls: live(revision.to) });
    }
    return applied;
  }
}
