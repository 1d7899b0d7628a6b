/**
 * A test that expects something to be missing passes for ever once that has another name. It may say so with a locator, or
 * with any other string, as in `not.toContainText('Log out')` or a function for the page.
 */
import { type Condition, conditionsOf, isNegation, type NotedLink } from '@ariapath/host/suite';
import { declarationOf, isFunction } from '../source/bindings.js';
import { around, bare, type Node, nameOf, placeOf, stringIn, textOf } from '../source/file.js';
import type { Links } from '../source/links.js';
import type { Attempt, Use } from './notes.js';
import { statementOf } from './revision.js';

export type NegativeClaim = { place: string } & (
  | { link: NotedLink; conditions: Condition[] }
  /** A string or a regular expression that no locator of the run was made from. */
  | { literal: Node; text: string | RegExp }
);

/** The forms of JavaScript and of the assertion libraries that hold when something is missing, or hand on whether it is. */
const NEGATES =
  /!|\b(not|rejects|throws|null|undefined|false)\b|\.(not|doesNot)[A-Z]|\.toBe(Null|Undefined|Falsy|Hidden)\b|\(0[,)]|== *(0|-1)\b|\[\]|\.(includes|indexOf|test|match|contains)\(|\bhidden:|\bstate:|\bhasNot/;
const RUNS_IN_PAGE = /^(evaluate|waitForFunction|\$+eval)/;
const GROUPS_TESTS = /\b(describe|suite|context)\b/;

const isLiteral = (node: Node): boolean => stringIn(node) !== undefined || Boolean(node.regex);

/** The statement's own code, without its strings and its functions. */
function codeOf(statement: Node): string {
  const blanked = (node: Node): Node[] =>
    isLiteral(node) || isFunction(node) || node.type === 'BlockStatement' ? [node] : node.inner.flatMap(blanked);
  return statement.inner
    .flatMap(blanked)
    .sort((a, b) => b.start - a.start)
    .reduce(
      (code, { start, end }) => `${code.slice(0, start - statement.start)}''${code.slice(end - statement.start)}`,
      textOf(statement),
    );
}

function mayNegate(node: Node): boolean {
  const isPageCall = ({ callee }: Node): boolean => RUNS_IN_PAGE.test(nameOf(callee) ?? '');
  const arrow = around(node, isFunction);
  const holders = [statementOf(node), ...(arrow?.expression ? [arrow] : [])];
  return Boolean(around(node, isPageCall)) || holders.some((holder) => NEGATES.test(codeOf(holder)));
}

/** The literal that a node is, or that a constant stands for. */
function literalOf(node: Node): Node | undefined {
  const declarator = node.type === 'Identifier' ? declarationOf(node)?.parent : undefined;
  const value = declarator?.init && declarator.id !== node ? bare(declarator.init) : node;
  return isLiteral(value) ? value : undefined;
}

/** The test's own functions, and the whole of each other file that it ran through, such as a page object's. */
function codeRunBy({ file: own, uses }: Attempt, { project }: Links): Node[] {
  const sites = uses.flatMap(({ stack, chain }) => [...stack, ...chain.flatMap((link) => link.stack)]);
  const roots = sites.flatMap((site) => {
    const file = project.nameOf(site.file).startsWith('..') ? undefined : project.open(site.file);
    const isTest = (node: Node): boolean =>
      isFunction(node) && !GROUPS_TESTS.test(node.parent.callee ? textOf(node.parent.callee) : '');
    return (site.file === own && file?.nodesAt(file.offsetOf(site)).findLast(isTest)) || file?.nodes[0] || [];
  });
  const within = (node: Node): Node[] => [node, ...node.inner.flatMap(within)];
  return [...new Set(roots)].flatMap(within);
}

/** `matchedNothing` says which uses passed with no match. */
export function negativeClaimsOf(test: Attempt, links: Links, matchedNothing: (use: Use) => boolean): NegativeClaim[] {
  const byLocator = test.uses.flatMap((use) =>
    [...use.chain, ...use.inner.flat()].flatMap((link) => {
      const conditions = conditionsOf([link]).filter((each) => matchedNothing(use) || isNegation(each));
      const call = links.find(link)?.call;
      const place = call ? placeOf(call) : links.project.nameOf(link.stack[0]?.file ?? test.file);
      return conditions.length ? { link, conditions, place } : [];
    }),
  );
  const written = test.uses.flatMap(({ chain, inner }) => [...chain, ...inner.flat()]).map((link) => links.find(link));
  const seen = new Set(
    written.flatMap((each) => each?.strings ?? []).map(({ trace }) => trace?.steps[0]?.reader ?? trace?.literal),
  );
  const bySource = codeRunBy(test, links).flatMap((node) => {
    const literal = literalOf(node);
    if (!literal || seen.has(node) || !mayNegate(node)) return [];
    const text = literal.regex
      ? new RegExp(literal.regex.pattern, literal.regex.flags.replace(/[gy]/g, ''))
      : stringIn(literal);
    return text ? { literal, text, place: placeOf(node) } : [];
  });
  return [...byLocator, ...bySource];
}
