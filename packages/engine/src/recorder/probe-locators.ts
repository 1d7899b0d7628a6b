/** Runs Playwright's locators in the page's own world, where Playwright has put them. */
import { buildLocator, type LocatorCall } from '../playwright-code/calls.js';
import { childElements, matchesCss, nextElementSibling, type RootNode } from '../tree/dom.js';

const { apply, defineProperty, getOwnPropertyDescriptor, set } = Reflect;
const { addEventListener, dispatchEvent } = EventTarget.prototype;

type KeptItems = Map<Node, Element[]>;

function keptUnder(root: RootNode, kept: KeptItems): Element[] {
  const found: Element[] = [];
  const pending: Element[] = [];
  for (let next: RootNode | undefined = root; next; next = pending.pop()) {
    if (next !== root) found.push(next as Element);
    for (const child of (kept.get(next) ?? childElements(next)).toReversed()) pending.push(child);
  }
  return found;
}

type Select = (root: RootNode, css: string) => Element[] | undefined;

/** Runs the work while `select` answers for `querySelectorAll`, where it can. Only a DOM method that the page has replaced can see that. */
function selectingBy<Result>(select: Select, work: () => Result): Result {
  const owners = [Document.prototype, Element.prototype];
  const originals = owners.map(({ querySelectorAll }) => querySelectorAll);
  const replace = (methods: unknown[]): unknown =>
    owners.map((owner, at) => set(owner, 'querySelectorAll', methods[at]));
  replace(
    originals.map(
      (original) =>
        new Proxy(original, { apply: (call, root, args) => select(root, args[0]) ?? apply(call, root, args) }),
    ),
  );
  try {
    return work();
  } finally {
    replace(originals);
  }
}

/** Runs the work while the kept items of each list follow one another, for code that reads a box's text node by node. */
function skippingTo<Result>(kept: KeptItems, work: () => Result): Result {
  const next = new Map<Node, Node | null>();
  for (const items of kept.values())
    for (const [at, item] of items.entries())
      if (nextElementSibling(item) !== (items[at + 1] ?? null)) next.set(item, items[at + 1] ?? null);
  const original = getOwnPropertyDescriptor(Node.prototype, 'nextSibling') as PropertyDescriptor;
  function get(this: Node): Node | null | undefined {
    return next.has(this) ? next.get(this) : apply(original.get as () => Node, this, []);
  }
  if (next.size) defineProperty(Node.prototype, 'nextSibling', { ...original, get });
  try {
    return work();
  } finally {
    defineProperty(Node.prototype, 'nextSibling', original);
  }
}

interface PageLocator {
  elements: EventTarget[];
  filter(): PageLocator;
}

/**
 * Playwright tests each element that `querySelectorAll` gives it, which takes seconds on a large page. In 1.66 it does so
 * for each call of a chain. So the chain is built while that gives nothing, and then run once, on the kept items.
 */
function matchesOf(calls: LocatorCall[], kept: KeptItems): EventTarget[] {
  const { playwright } = window as { playwright?: object };
  const locator = selectingBy(
    () => [],
    () => buildLocator<PageLocator>(playwright as object, calls),
  );
  const amongKept: Select = (root, css) =>
    kept.size && !css.includes(':scope')
      ? keptUnder(root, kept).filter((each) => css === '*' || matchesCss(each, css))
      : undefined;
  return selectingBy(amongKept, () => skippingTo(kept, () => locator.filter().elements));
}

/** `type` asks where its target is among a locator's matches. Before it, a `-list` event on a list keeps only some items. */
export function answerLocators(type: string): void {
  const kept: KeptItems = new Map();
  const shorten = (event: CustomEvent<string>): void => {
    const list = event.composedPath()[0] as Element;
    const children = childElements(list);
    kept.set(
      list,
      JSON.parse(event.detail).map((at: number) => children[at]),
    );
  };
  const run = (event: CustomEvent<string>): void => {
    try {
      const elements = matchesOf(JSON.parse(event.detail), kept);
      const detail = JSON.stringify({ count: elements.length, index: elements.indexOf(event.composedPath()[0]) });
      apply(dispatchEvent, window, [new CustomEvent(`${type}-found`, { detail })]);
    } catch {
      // With no answer, the step keeps its path.
    }
    kept.clear();
  };
  apply(addEventListener, window, [`${type}-list`, shorten, true]);
  apply(addEventListener, window, [type, run, true]);
}
