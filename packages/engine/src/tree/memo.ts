import type { Tree, TreeNode } from './tree.js';

/** A cache cannot tell `undefined` from a missing entry. */
type Defined = NonNullable<unknown> | null;

let slots = 0;

function cacheAt<Value>(tree: Tree, slot: number): Map<unknown, Value> {
  tree.caches[slot] ??= new Map();
  return tree.caches[slot] as Map<unknown, Value>;
}

/** A function whose results the tree keeps, by key. */
export function memoBy<Key, Value extends Defined>(
  compute: (tree: Tree, key: Key) => Value,
): (tree: Tree, key: Key) => Value {
  const slot = slots++;
  return (tree, key) => {
    const cache = cacheAt<Value>(tree, slot);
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
  const cached = memoBy((_, node: TreeNode) => compute(node));
  return (node) => cached(node.tree, node);
}

/** A fact about the whole tree, computed once. */
export function once<Value extends Defined>(compute: (tree: Tree) => Value): (tree: Tree) => Value {
  const cached = memoBy<null, Value>(compute);
  return (tree) => cached(tree, null);
}

/**
 * A fact that follows from the same fact about the node above, which `derive` gets as `undefined` at the top. It is
 * computed in a loop, so that no depth overflows the stack. `above` may end the climb early by returning null.
 */
export function inherited<Value extends Defined>(
  above: (node: TreeNode) => TreeNode | null,
  derive: (node: TreeNode, fromAbove: Value | undefined) => Value,
): (node: TreeNode) => Value {
  const slot = slots++;
  return (start) => {
    const cache = cacheAt<Value>(start.tree, slot);
    let value = cache.get(start);
    if (value !== undefined) return value;
    const pending = [start];
    for (let node = above(start); node; node = above(node)) {
      value = cache.get(node);
      if (value !== undefined) break;
      pending.push(node);
    }
    for (let index = pending.length - 1; index >= 0; index--) {
      value = derive(pending[index], value);
      cache.set(pending[index], value);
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
