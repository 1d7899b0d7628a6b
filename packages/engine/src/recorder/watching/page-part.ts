/** A large page without most of the items of its long lists. */
import {
  childElements,
  firstElementChild,
  getAttribute,
  isElement,
  localName,
  nextElementSibling,
  parentNode,
  read,
} from '../../tree/dom.js';
import { domParentOf } from './visibility.js';

/** With more children than this, an element is a long list. */
const LONG = 60;
const FEW = 8;

export interface Limits {
  /** With more elements than this, in more than a few children of one class, an element is a long list too. */
  elements: number;
  /** How many items are near at a list's start, where its header is, and on each side of the element's own. */
  near: number;
}

/** Enough to tell what names a record. */
const FOR_SUGGESTIONS: Limits = { elements: 1500, near: 12 };
/** Of large items, only as many as hold about this many elements. */
const NEAR_ELEMENTS = 150;

/** Picks what to keep of a list's far items. `own` is the item that holds the element, if one does. */
export type Keeps = (far: Element[], own: Element | undefined) => Element[];

/** A list, and the places of the children that it keeps. */
export type ShortenedList = [list: Element, places: number[]];

type LeftOut = Set<Element> | 'all' | 'none';

const sizeOf = (element: Element): number => read(element, 'getElementsByTagName').call(element, '*').length;

function mayBeLongList(element: Element, limits: Limits): boolean {
  const count = read(element, 'childElementCount');
  return count > LONG || (count > FEW && sizeOf(element) > limits.elements);
}

/** The children that are one of many alike. A heading stands over other items, so it is none. */
function itemsOf(list: Element): Element[] {
  const children = childElements(list);
  const kinds = children.map(
    (child) => localName(child) + (children.length > LONG ? '' : ` ${getAttribute(child, 'class')}`),
  );
  const counts = new Map<string, number>();
  for (const kind of kinds) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return children.filter((_, at) => (counts.get(kinds[at]) as number) > FEW && !/^h\d\b/.test(kinds[at]));
}

export class PagePart {
  /** The children that are left out, for each parent that has been asked about. */
  private readonly leftOut = new Map<Element, LeftOut>();
  private readonly lineage = new Set<Element>();

  constructor(
    element: Element,
    private readonly keeps: Keeps,
    private readonly limits = FOR_SUGGESTIONS,
  ) {
    for (let each: Element | undefined = element; each; each = domParentOf(each)) this.lineage.add(each);
  }

  has(element: Element): boolean {
    const parent = domParentOf(element);
    if (!parent || this.lineage.has(element)) return true;
    const leftOut = this.leftOutOf(parent);
    return typeof leftOut === 'string' ? leftOut === 'none' : !leftOut.has(element);
  }

  /** Whether any list that holds the element has lost an item. */
  isShortAroundElement(): boolean {
    return [...this.lineage].some((each) => this.leftOutOf(each) !== 'none');
  }

  /** A browser's own walker takes a filter, but calls it many times as slowly. */
  walker(): Pick<TreeWalker, 'currentNode' | 'nextNode'> {
    const keptFrom = (first: Element | null): Element | null => {
      let each = first;
      while (each && !this.has(each)) each = nextElementSibling(each);
      return each;
    };
    return {
      currentNode: document,
      nextNode() {
        let node: Node | null = this.currentNode;
        let next = keptFrom(isElement(node) ? firstElementChild(node) : read(node as Document, 'firstElementChild'));
        for (; !next && node && isElement(node); node = parentNode(node)) next = keptFrom(nextElementSibling(node));
        if (next) this.currentNode = next;
        return next;
      },
    };
  }

  /** Each list outside shadow roots that has lost items. */
  shortenedLists(): ShortenedList[] {
    for (const walker = this.walker(); walker.nextNode(); );
    return [...this.leftOut].flatMap(([list, leftOut]): ShortenedList[] =>
      typeof leftOut === 'string'
        ? []
        : [[list, childElements(list).flatMap((each, at) => (leftOut.has(each) ? [] : at))]],
    );
  }

  private leftOutOf(parent: Element): LeftOut {
    const leftOut = this.leftOut.get(parent) ?? this.shorten(parent);
    this.leftOut.set(parent, leftOut);
    return leftOut;
  }

  private shorten(parent: Element): LeftOut {
    if (!this.has(parent)) return 'all';
    const items = mayBeLongList(parent, this.limits) ? itemsOf(parent) : [];
    if (!items.length) return 'none';
    const reach = Math.min(Math.ceil((NEAR_ELEMENTS * items.length) / sizeOf(parent)), this.limits.near);
    const own = items.findIndex((item) => this.lineage.has(item));
    const far = items.filter((_, at) => at >= reach && (own < 0 || Math.abs(at - own) > reach));
    const leftOut = new Set(far);
    for (const item of this.keeps(far, items[own])) leftOut.delete(item);
    return leftOut.size ? leftOut : 'none';
  }
}
