/** Locators that are written in the suite's files, and that the run did not show. */
import { formOf, type MigrateJob } from '@ariapath/host/suite';
import { bare, type Node, nameOf, stringIn } from '../source/file.js';
import { type Links, locates } from '../source/links.js';
import { type Run, usesIn } from '../suite/notes.js';
import { isOurs } from './targets.js';

/** Each call with the reason. */
export function unseenCalls(run: Run, links: Links, { all, to }: Pick<MigrateJob, 'all' | 'to'>): [Node, string][] {
  const uses = usesIn(run);
  const callsIn = (chains: (typeof uses)[0]['inner']): Set<Node | undefined> =>
    new Set(chains.flat().map((link) => links.find(link)?.call));
  const [used, inner] = [callsIn(uses.map(({ chain }) => chain)), callsIn(uses.flatMap((use) => use.inner))];
  const sites = uses.flatMap(({ stack, chain }) => [...stack, ...chain.flatMap((link) => link.stack)]);
  const inProject = [...new Set([...run.attempts, ...sites].map(({ file }) => file))].filter(
    (path) => path && !links.project.nameOf(path).startsWith('..'),
  );
  const converts = (call: Node): boolean => {
    const text = stringIn(bare(call.arguments[0]));
    const form = formOf({ method: nameOf(call.callee) ?? '', args: [text ?? ''] }, isOurs);
    if (/Function|^Call/.test(call.arguments[0].type)) return false;
    return to === 'playwright' ? form === 'ours' : form === 'markup' || (all && form === 'words');
  };
  return inProject
    .flatMap((path) => links.project.open(path)?.nodes ?? [])
    .filter((node) => locates(node) && !used.has(node) && converts(node))
    .map((call) => [call, inner.has(call) ? 'It is an argument of another locator.' : 'It was not used in this run.']);
}
