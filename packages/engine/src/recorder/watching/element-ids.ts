/** The ids by which the host speaks of elements. */

export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export class ElementIds {
  private readonly ids = new WeakMap<Element, string>();
  private readonly elements = new Map<string, WeakRef<Element>>();

  of(element: Element): string {
    const id = this.ids.get(element) ?? this.fresh(element);
    this.ids.set(element, id);
    return id;
  }

  /** One more id for the element, which no other step shares. */
  fresh(element: Element): string {
    const id = newId();
    this.elements.set(id, new WeakRef(element));
    return id;
  }

  element(id: string): Element | undefined {
    return this.elements.get(id)?.deref();
  }
}
