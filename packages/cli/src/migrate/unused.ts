/** The locators that are no target of `migrate`, each with the reason, so that the report accounts for all. */
import { formOf, type LocatorCall, type MigrateJob, type NotedLink } from '@ariapath/host/suite';
import { oneLine, printCalls } from '../source/change.js';
import { bare, dressed, type Node, nameOf, stringIn, textOf } from '../source/file.js';
import { type Links, locates, type WrittenLink } from '../source/links.js';
import { type Run, usesIn } from '../suite/notes.js';
import { placeAt } from '../suite/report.js';
import type { MigrateData } from './report.js';
import { isOurs, nameNodeOf, type Targets } from './targets.js';

type Row = MigrateData['left'][0];

const UNUSED = 'It was not used in this run.';

export const codeOf = ([first, ...rest]: Pick<WrittenLink, 'call'>[]): string =>
  oneLine(first.call.file.text.slice(bare(first.call.callee).property.start, (rest.at(-1) ?? first).call.end));

const rowAt = (call: Node, reason: string, cause: Row['cause'] = 'not-seen'): Row => ({
  cause,
  ...placeAt(bare(call.callee).property),
  locator: codeOf([{ call }]),
  reason,
});

export class Leftovers {
  constructor(
    private readonly run: Run,
    private readonly links: Links,
    private readonly targets: Targets,
    private readonly job: Pick<MigrateJob, 'all' | 'to'>,
  ) {}

  rows(): Row[] {
    const { byAnchor, refused } = this.targets;
    const started = new Set([...byAnchor.values()].map(({ links }) => nameNodeOf(links[0])));
    const rows = [
      // Where a whole expression cannot change, its first call still may.
      ...[...refused].flatMap(([name, { links, reason }]) =>
        started.has(name) && links.length > 1
          ? []
          : { ...placeAt(name), locator: codeOf(links), cause: 'source' as const, reason },
      ),
      ...this.unwatched(),
      ...this.unused(),
    ];
    return [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
  }

  /** The calls that ran and that say what a person sees already, which only `--all` replaces. */
  kept(): MigrateData['kept'] {
    if (this.job.to === 'playwright') return [];
    const isKept = (link: NotedLink): boolean => formOf(link, isOurs) === 'words' && !this.converts(link);
    const written = usesIn(this.run).flatMap(({ chain }) =>
      chain.filter(isKept).flatMap((link) => this.links.find(link) ?? []),
    );
    const calls = new Set(written.filter(({ link }) => !this.targets.reachedBy(link).length).map(({ call }) => call));
    return [...calls].map((call) => ({ ...placeAt(bare(call.callee).property), locator: codeOf([{ call }]) }));
  }

  private converts(call: LocatorCall): boolean {
    const form = formOf(call, isOurs);
    return this.job.to === 'playwright' ? form === 'ours' : form === 'markup' || (this.job.all && form === 'words');
  }

  /** Calls that ran, and that no target or refusal covers. */
  private unwatched(): Row[] {
    const { links, targets } = this;
    const parts = [...targets.byAnchor.values(), ...targets.refused.values()].flatMap((each) => each.links.slice(1));
    const covered = new Set([...parts.map(nameNodeOf), ...targets.refused.keys()]);
    const rowFor = (link: NotedLink): Row | [] => {
      const written = links.find(link);
      if (written)
        return covered.has(nameNodeOf(written)) || targets.reachedBy(link).length
          ? []
          : rowAt(written.call, 'Its use could not be watched.');
      const [site] = link.stack;
      if (!site || !links.project.open(site.file)) return [];
      const place = { file: links.project.nameOf(site.file), line: site.line };
      return { ...place, locator: printCalls([link]), cause: 'source', reason: 'Its call is not written out.' };
    };
    return usesIn(this.run).flatMap(({ chain }) => chain.filter((link) => this.converts(link)).flatMap(rowFor));
  }

  /** Calls in the suite's files that did not run, and selectors for a helper that did not reach it. */
  private unused(): Row[] {
    const { links, run, targets } = this;
    const uses = usesIn(run);
    const writtenIn = (chains: NotedLink[][]): WrittenLink[] => chains.flat().flatMap((link) => links.find(link) ?? []);
    const outer = writtenIn(uses.map(({ chain }) => chain));
    const [used, inner] = [outer, writtenIn(uses.flatMap((use) => use.inner))].map(
      (all) => new Set(all.map(({ call }) => call)),
    );
    const sites = uses.flatMap(({ stack, chain }) => [...stack, ...chain.flatMap((link) => link.stack)]);
    const nodes = [...new Set([...run.attempts, ...sites].map(({ file }) => file))]
      .filter((path) => path && !links.project.nameOf(path).startsWith('..'))
      .flatMap((path) => links.project.open(path)?.nodes ?? []);
    const isSelector = (node: Node, method = 'locator'): boolean =>
      !/Function|^Call/.test(node.type) && this.converts({ method, args: [stringIn(bare(node)) ?? ''] });
    /** A helper's name, and the place of this argument. */
    const slotOf = (literal: Node): string | undefined => {
      const { callee, arguments: args = [] } = dressed(literal).parent;
      return callee && !locates(dressed(literal).parent)
        ? `${nameOf(callee)} ${args.indexOf(dressed(literal))}`
        : undefined;
    };
    const slots = new Set(
      [...targets.byAnchor.keys()]
        .filter((anchor) => stringIn(anchor) !== undefined)
        .flatMap((anchor) => slotOf(anchor) ?? []),
    );
    const seen = new Set(outer.flatMap(({ strings }) => strings.map(({ trace }) => trace?.literal)));
    return nodes.flatMap((node) => {
      if (locates(node) && !used.has(node) && isSelector(node.arguments[0], nameOf(node.callee)))
        return inner.has(node) ? rowAt(node, 'It is an argument of another locator.', 'source') : rowAt(node, UNUSED);
      // A helper such as `fill` may share its name with a method that takes a value.
      const isUnused =
        /[#.[/]/.test(stringIn(node)?.[0] ?? '') &&
        !seen.has(node) &&
        slots.has(slotOf(node) ?? '') &&
        isSelector(node);
      return isUnused ? { ...placeAt(node), locator: textOf(node), cause: 'not-seen' as const, reason: UNUSED } : [];
    });
  }
}
