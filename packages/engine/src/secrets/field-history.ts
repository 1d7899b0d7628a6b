/** For a script that stays in a page: it also knows the fields that were secret earlier. */
import { getRootNode, type RootNode } from '../tree/dom.js';
import { filledFields, isSecretField, mayHoldSecret, secretIn } from './fields.js';

export class SecretFieldHistory {
  private readonly fields = new WeakSet<Element>();
  /** The last value of each secret field, which outlasts the field. */
  private readonly values = new Map<Element, string>();
  private observer?: MutationObserver;

  /** Call this before the page reacts to an event on these elements, innermost first. An observer does not see into shadow roots. */
  watch(elements: Element[]): void {
    const Observer = elements[0]?.ownerDocument.defaultView?.MutationObserver;
    if (!Observer) return;
    this.observer ??= new Observer((records) => this.note(records));
    for (const root of new Set(elements.map((element) => getRootNode(element))))
      this.observer.observe(root, { subtree: true, attributeFilter: ['type'], attributeOldValue: true });
    this.isSecret(elements[0]);
  }

  /** Some pages show a password by swapping its field for another, which holds the same text. */
  isSecret(field: Element): boolean {
    if (!mayHoldSecret(field)) return false;
    this.note(this.observer?.takeRecords() ?? []);
    const isCopy = field.value.length > 1 && [...this.values.values()].includes(field.value);
    if (!this.fields.has(field) && !isCopy && !isSecretField(field)) return false;
    this.fields.add(field);
    if (field.value) this.values.set(field, secretIn(field));
    return true;
  }

  /** Looks at the fields under a root, and gives every secret that has been seen so far. */
  secrets(root: RootNode): string[] {
    for (const field of filledFields(root)) this.isSecret(field);
    return [...new Set(this.values.values())];
  }

  private note(records: MutationRecord[]): void {
    for (const { target, oldValue } of records)
      if (oldValue?.toLowerCase() === 'password') this.fields.add(target as Element);
  }
}
