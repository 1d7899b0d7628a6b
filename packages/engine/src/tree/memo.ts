import type { Tree, TreeNode } from './tree.js';

/** A cache cannot tell `undefined` from a missing entry. */
type Defined = NonNullable<unknown> | null;

/** Each fact has a slot in an array on its tree or node, which is several times as fast as a map for each fact. */
let treeSlots = 0;
/** A node's fact takes its slot when it is first asked for, since each slot adds to the size of every node. */
let nodeSlots = 0;

function factsOf<Value>(node: TreeNode): (Value | undefined)[] {
  node.facts ??= new Array(nodeSlots);
  return node.facts as (Value | undefined)[];
}

/** A fact about the whole tree, computed once. */
export function once<Value extends Defined>(compute: (tree: Tree) => Value): (tree: Tree) => Value {
  const slot = treeSlots++;
  return (tree) => {
    if (tree.facts[slot] === undefined) tree.facts[slot] = compute(tree);
    return tree.facts[slot] as Value;
  };
}

/** A function whose results the tree keeps, by key. */
export function memoBy<Key, Value extends Defined>(
  compute: (tree: Tree, key: Key) => Value,
): (tree: Tree, key: Key) => Value {
  const cacheOf = once(() => new Map<Key, Value>());
  return (tree, key) => {
    const cache = cacheOf(tree);
    let value = cache.get(key);
    if (value === undefined) {
      value = compute(tree, key);
      cache.set(key, value);
    }
    return value;
  };
}

/** A fact about a node, computed once. */
export function memo<Value extends Defined>(compute: (node: TreeNode) => Value): (node: TreeNode) => Value {
  let slot: number;
  return (node) => {
    slot ??= nodeSlots++;
    const facts = factsOf<Value>(node);
    if (facts[slot] === undefined) facts[slot] = compute(node);
    return facts[slot] as Value;
  };
}

/**
 * A fact that follows from the same fact about the node above, which `derive` gets as `undefined` at the top. It is
 * computed in a loop, so that no depth overflows the stack. `above` may end the climb early by returning null.
 */
export function inherited<Value extends Defined>(
  above: (node: TreeNode) => TreeNode | null,
  derive: (node: TreeNode, fromAbove: Value | undefined) => Value,
): (node: TreeNode) => Value {
  let slot: number;
  return (start) => {
    slot ??= nodeSlots++;
    let value = factsOf<Value>(start)[slot];
    if (value !== undefined) return value;
    const pending = [start];
    for (let node = above(start); node; node = above(node)) {
      value = factsOf<Value>(node)[slot];
      if (value !== undefined) break;
      pending.push(node);
    }
    for (let node = pending.pop(); node; node = pending.pop()) {
      value = derive(node, value);
      factsOf(node)[slot] = value;
    }
    return value as Value;
  };
}

/** Finds the nearest node, from a given one upwards, that passes a test. */
export function nearest(
  above: (node: TreeNode) => TreeNode | null,
  test: (node: TreeNode) => boolean,
): (node: TreeNode | null) => TreeNode | null {
  const find = inherited<TreeNode | null>(
    (node) => (test(node) ? null : above(node)),
    (node, found) => (found === undefined ? (test(node) ? node : null) : found),
  );
  return (node) => node && find(node);
}
