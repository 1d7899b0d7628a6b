/**
 * The language, written out as plainly as possible: every step tries every pair of elements. It shares the facts about
 * single elements with the engine, and nothing of its plans, gathering or short cuts.
 */
import { rolesMatching } from '../../src/aria/roles.js';
import { ATTRIBUTES } from '../../src/plan/attributes.js';
import { isHidden } from '../../src/tree/hidden.js';
import { roleOf } from '../../src/tree/role/role.js';
import { above, below } from '../../src/tree/structure.js';
import { visibleText } from '../../src/tree/text.js';
import { Tree } from '../../src/tree/tree.js';

const hasRole = (node) => roleOf(node) !== 'generic';
const isLevel = (node) => hasRole(node) && !isHidden(node);
const ancestors = (node) => (above(node) ? [above(node), ...ancestors(above(node))] : []);
const isUnder = (node, ancestor) => ancestors(node).includes(ancestor);
const parentOf = (node) => ancestors(node).find(isHidden(node) ? hasRole : isLevel);
const subtree = (node) => [node, ...below(node).flatMap(subtree)];

function isChild(node, context) {
  const chain = ancestors(node);
  return chain.includes(context) && chain.indexOf(context) <= chain.indexOf(parentOf(node));
}

function compare(actual, operator, value) {
  if (value === undefined) return actual !== '';
  if (value.kind === 'regex') return new RegExp(value.source, value.flags).test(actual);
  if (value.kind !== 'text') return operator === '<=' ? actual <= value.value : actual === value.value;
  const fold = (text) => (value.ignoreCase ? text.toLowerCase() : text);
  const pattern = value.parts.map((part) => (typeof part === 'string' ? fold(part) : '.*')).join('');
  const anchors = { '^=': ['^', ''], '$=': ['', '$'], '*=': ['', ''] }[operator] ?? ['^', '$'];
  return new RegExp(anchors.join(pattern)).test(fold(actual));
}

const isAttribute = (filter, names) => filter.kind === 'attribute' && names.includes(filter.name);
const branches = (filter) => (filter.kind === 'is' ? filter.chains.map((chain) => chain.at(-1)) : []);

const ASKS = {
  hidden: ({ filters }) => filters.some((filter) => isAttribute(filter, ['hidden', 'include-hidden'])),
  generic: ({ role, filters }) =>
    role !== undefined ||
    filters.some(
      (filter) => filter.kind === 'css' || (isAttribute(filter, ['name', 'title']) && filter.operator !== '!='),
    ),
};
const asksThroughIs = (kind, test) =>
  ASKS[kind](test) || test.filters.flatMap(branches).some((each) => asksThroughIs(kind, each));

export function referenceQueryAll(root, selector) {
  const tree = new Tree(root);
  const all = subtree(tree.top);
  const scope = tree.nodeAt(root);
  const siblingsOf = (node) => all.filter((other) => other !== tree.top && parentOf(other) === parentOf(node));

  function follows(node, context, isAdjacent) {
    if (context === tree.top || !siblingsOf(context).includes(node)) return false;
    const after = all.slice(all.indexOf(context) + 1).filter((other) => !isUnder(other, context));
    const between = after.slice(0, after.indexOf(node)).filter((other) => isChild(other, parentOf(context)));
    return after.includes(node) && !(isAdjacent && between.some(isLevel));
  }

  const RELATIONS = {
    ' ': isUnder,
    '>': isChild,
    '+': (node, context) => follows(node, context, true),
    '~': (node, context) => follows(node, context, false),
  };

  function chainFrom(contexts, [link, ...rest], given) {
    const found = all.filter(
      (node) =>
        contexts.some((context) => RELATIONS[link.combinator](node, context)) &&
        passes(node, link, rest.length ? {} : given),
    );
    return rest.length ? chainFrom(found, rest, given) : found;
  }

  const isAnyOf = (node, chains, given) =>
    chains.some((chain) =>
      chain.length === 1 ? passes(node, chain[0], given) : chainFrom([tree.top], chain, given).includes(node),
    );

  function isNth(node, { step, offset, fromEnd, ofType, of }) {
    const isCounted = (other) => !of || isAnyOf(other, of, { hidden: true, generic: true });
    const siblings = node === tree.top ? [node] : siblingsOf(node);
    if (fromEnd) siblings.reverse();
    const before = siblings
      .slice(0, siblings.indexOf(node))
      .filter((other) => (ofType ? roleOf(other) === roleOf(node) : hasRole(other)))
      .filter((other) => isCounted(other) && (isHidden(node) || !isHidden(other)));
    return isCounted(node) && Array.from({ length: 400 }, (_, n) => step * n + offset).includes(before.length + 1);
  }

  function holds(node, filter, admitted) {
    switch (filter.kind) {
      case 'attribute': {
        const values = [ATTRIBUTES.get(filter.name).read(node) ?? []].flat();
        return values.some((actual) => compare(actual, filter.operator, filter.value)) === (filter.operator !== '!=');
      }
      case 'css':
        return node.element.matches(filter.selector);
      case 'empty':
        return !visibleText(node) && !all.some((other) => isLevel(other) && isChild(other, node));
      case 'nth':
        return isNth(node, filter);
      case 'has':
        return filter.chains.some((chain) => chainFrom([node], chain, {}).length);
      case 'not':
        return !isAnyOf(node, filter.chains, { hidden: true, generic: true });
      default: {
        const leaves = (kind) => admitted[kind] || !branches(filter).some((each) => asksThroughIs(kind, each));
        return isAnyOf(node, filter.chains, { hidden: leaves('hidden'), generic: leaves('generic') });
      }
    }
  }

  function passes(node, test, given) {
    if (test.role && !rolesMatching(test.role).has(roleOf(node))) return false;
    if (isHidden(node) && !given.hidden && !asksThroughIs('hidden', test)) return false;
    if (!hasRole(node) && !given.generic && !asksThroughIs('generic', test)) return false;
    const admitted = { hidden: given.hidden || ASKS.hidden(test), generic: given.generic || ASKS.generic(test) };
    return test.filters.every((filter) => holds(node, filter, admitted));
  }

  function pathFrom(contexts, steps, isAfterStar = false) {
    if (!steps.length) return contexts;
    const [step, ...rest] = steps;
    const isBareStar = step.kind === 'anyDepth' && !step.filters.length && step.position === undefined;
    if (isBareStar && rest.length && /children|anyDepth/.test(rest[0].kind)) return pathFrom(contexts, rest, true);
    const relation = {
      children: isAfterStar ? isUnder : isChild,
      anyDepth: (node, context) => node === context || isUnder(node, context),
      parent: (node, context) => node === parentOf(context),
      controls: (node, { element }) =>
        node.element === element.getRootNode().getElementById(element.getAttribute('aria-controls') ?? ''),
    }[step.kind];
    const found = contexts.flatMap((context) => {
      const matches = all.filter(
        (node) => relation(node, context) && passes(node, step, { generic: step.kind === 'controls' }),
      );
      return step.position === undefined ? matches : [matches.at(step.position === 'last' ? -1 : step.position)];
    });
    return pathFrom(
      all.filter((node) => found.includes(node)),
      rest,
    );
  }

  const found =
    selector.kind === 'list'
      ? selector.chains.flatMap((chain) => chainFrom([scope], chain, {}))
      : selector.document
        ? pathFrom([tree.top], selector.steps).filter((node) => root.nodeType === 9 || isUnder(node, scope))
        : pathFrom([scope], selector.steps);
  return all.filter((node) => found.includes(node)).map(({ element }) => element);
}
