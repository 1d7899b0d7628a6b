/** Collects the page's changes to its DOM until they are looked at. */
import { isElement } from '../../tree/dom.js';
import { isOurs } from './visibility.js';

export class MutationBatch {
  /** Elements that were added or given attributes, and those that were removed. */
  readonly touched = new Set<Element>();
  readonly removed = new Set<Element>();
  /** Elements whose own text, or whose children, have changed. */
  readonly rewritten = new Set<Element>();
  readonly parents = new Set<Element>();
}

const WATCHED = { subtree: true, childList: true, attributes: true, characterData: true, characterDataOldValue: true };

/** The element that has the content which a record is about. */
export const holderOf = ({ type, target }: MutationRecord): Element | undefined => {
  const holder = type === 'characterData' ? target.parentNode : target;
  return holder && isElement(holder) ? holder : (holder as ShadowRoot | null)?.host;
};

export class Mutations {
  private batch = new MutationBatch();
  private readonly listeners: ((records: MutationRecord[]) => void)[] = [];
  private readonly observer = new MutationObserver((records) => this.note(records));
  private readonly roots = new WeakSet<Node>();

  /** Whether the root is new. */
  observe(root: Document | ShadowRoot): boolean {
    if (this.roots.has(root)) return false;
    this.roots.add(root);
    this.observer.observe(root, WATCHED);
    return true;
  }

  on(listener: (records: MutationRecord[]) => void): void {
    this.listeners.push(listener);
  }

  take(): MutationBatch {
    const { batch } = this;
    this.batch = new MutationBatch();
    return batch;
  }

  stop(): void {
    this.observer.disconnect();
  }

  private note(all: MutationRecord[]): void {
    const records = all.filter(({ addedNodes }) => !(addedNodes[0] && isOurs(addedNodes[0])));
    const { touched, removed, rewritten, parents } = this.batch;
    for (const record of records) {
      const holder = holderOf(record);
      if (holder) (record.type === 'attributes' ? touched : parents).add(holder);
      if (holder && record.type === 'characterData') rewritten.add(holder);
      for (const node of record.removedNodes) if (isElement(node)) removed.add(node);
      for (const node of record.addedNodes) {
        if (isElement(node)) touched.add(node);
        else if (holder) rewritten.add(holder);
      }
    }
    if (records.length) for (const listener of this.listeners) listener(records);
  }
}
