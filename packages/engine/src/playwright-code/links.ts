/** Either syntax as one chain that only goes down, which is all that a locator can say. */
import type { Filter, NodeTest, Position, Selector, Step } from '../syntax/ast.js';

/** One element on the way to the target. */
export interface Link extends NodeTest {
  position?: Position;
}

const holding = ({ role, filters }: Link): Filter => ({ kind: 'has', chains: [[{ combinator: '>', role, filters }]] });

/** A cell's parent is known without a page. */
const roleAbove = ({ role = '' }: Link): string | undefined => (/cell$|header$/.test(role) ? 'row' : undefined);

function linksOfSteps(steps: Step[]): Link[] | undefined {
  const links: Link[] = [];
  for (const { kind, role, filters, position } of steps) {
    if (kind === 'children' || (kind === 'anyDepth' && (filters.length || position !== undefined))) {
      links.push({ role, filters, position });
    } else if (kind === 'parent') {
      const child = links.pop();
      if (!child || child.position !== undefined) return undefined;
      links.push({ role: role ?? roleAbove(child), filters: [holding(child), ...filters], position });
    } else if (kind !== 'anyDepth') return undefined;
  }
  return links;
}

/** There are none for a selector that goes sideways, follows a relation or has several chains. */
export function linksOf(selector: Selector): Link[] | undefined {
  if (selector.kind === 'path') return linksOfSteps(selector.steps);
  const [chain, ...others] = selector.chains;
  return others.length || chain.some(({ combinator }) => combinator !== ' ' && combinator !== '>') ? undefined : chain;
}
