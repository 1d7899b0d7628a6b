/** What a person would notice in the tree: dialogs, messages, headings, and the items of each list. Only what has changed is read again. */
import { labelFor } from '../../explain/describe.js';
import { DIALOG_ROLES, ITEM_ROLES, LIVE_ROLES, NOTABLE_ROLES } from '../../meaning/roles.js';
import { normalize } from '../../syntax/text.js';
import { textContent } from '../../tree/dom.js';
import { isHidden } from '../../tree/hidden.js';
import { parentOf } from '../../tree/levels.js';
import { roleOf } from '../../tree/role/role.js';
import type { TreeNode } from '../../tree/tree.js';
import type { Choice } from '../messages.js';
import { domParentOf } from '../watching/visibility.js';
import type { Watch } from '../watching/watch.js';
import { messageOf } from './assertions.js';

export interface Notable {
  label: string;
  /** Of a live region. */
  text?: string;
  /** Of a dialog, which can be given no selector once it has closed. */
  choices?: Choice[];
}

export interface List {
  role: string;
  count: number;
  first: Element;
  firstText: string;
}

export interface Snapshot {
  time: number;
  notables: Map<Element, Notable>;
  /** By the element that holds the items. */
  lists: Map<Element, List>;
}

function firstOf(holder: Element, items: Map<Element, string>): Element {
  const walker = document.createTreeWalker(holder, NodeFilter.SHOW_ELEMENT);
  while (walker.nextNode()) if (items.has(walker.currentNode as Element)) return walker.currentNode as Element;
  return items.keys().next().value as Element;
}

export class Outline {
  private readonly notables = new Map<Element, Notable>();
  private readonly lists = new Map<Element, List>();
  /** The items of each holder, with their roles. */
  private readonly items = new WeakMap<Element, Map<Element, string>>();
  private readonly holders = new WeakMap<Element, Element>();
  private changed = new Set<Element>();

  constructor(private readonly watch: Watch) {}

  note(elements: Element[]): void {
    for (const element of elements) this.changed.add(element);
  }

  snapshot(): Snapshot {
    const { appearances, engine, timing } = this.watch;
    appearances.look();
    const { changed } = this;
    this.changed = new Set();
    if (changed.size && document.documentElement) {
      const { tree } = engine.search(document);
      const holders = new Set<Element>();
      // The loop goes on through the ancestors, whose text may have changed too.
      for (const element of changed) {
        this.read(tree.node(element), holders);
        const parent = domParentOf(element);
        if (parent) changed.add(parent);
      }
      for (const holder of holders) this.count(holder);
    }
    return { time: timing.now(), notables: new Map(this.notables), lists: new Map(this.lists) };
  }

  /** Adds the holders whose items may have changed. */
  private read(node: TreeNode, holders: Set<Element>): void {
    const { element } = node;
    const role = this.watch.visibility.isInTree(element) ? roleOf(node) : 'generic';
    const earlier = this.holders.get(element);
    const holder = ITEM_ROLES.has(role) ? parentOf(node)?.element : undefined;
    if (earlier) holders.add(earlier);
    if (earlier && earlier !== holder) this.items.get(earlier)?.delete(element);
    if (holder) {
      holders.add(holder);
      this.holders.set(element, holder);
      this.items.set(holder, (this.items.get(holder) ?? new Map()).set(element, role));
    }
    if (LIVE_ROLES.has(role) && role !== 'timer') this.notables.set(element, { label: role, text: messageOf(element) });
    else if (DIALOG_ROLES.has(role)) this.readDialog(node);
    else if (NOTABLE_ROLES.has(role)) this.notables.set(element, { label: labelFor(node) });
    else this.notables.delete(element);
  }

  /** An ancestor may hide a dialog for a moment, and another element may name it, so it is read each time. */
  private readDialog(node: TreeNode): void {
    const { element } = node;
    this.changed.add(element);
    const label = isHidden(node) ? undefined : labelFor(node);
    if (label && label !== this.notables.get(element)?.label)
      this.notables.set(element, { label, choices: this.watch.locators.add(this.watch.paths.best(element)) });
  }

  private count(holder: Element): void {
    const items = this.items.get(holder);
    if (!items?.size) return void this.lists.delete(holder);
    const first = firstOf(holder, items);
    const role = items.get(first) as string;
    const count = [...items.values()].filter((each) => each === role).length;
    this.lists.set(holder, { role, count, first, firstText: normalize(textContent(first)) });
  }
}
