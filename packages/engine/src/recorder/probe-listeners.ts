/** For the probe: the listeners that the page has added, itself or through jQuery. */

const { apply, ownKeys } = Reflect;
const { get, set } = WeakMap.prototype;

type ByType = Record<string, unknown[] | undefined>;

/** jQuery adds one listener for every type, and keeps its own handlers on the element. */
function throughJQuery(target: object, type: string): unknown[] {
  const stores = ownKeys(target).filter((key) => /^jQuery\d/.test(String(key)));
  return stores.flatMap((key) => Reflect.get(target, key)?.events?.[type] ?? []).map(({ handler }) => handler);
}

export class PageListeners {
  private readonly added = new WeakMap<object, ByType>();

  note(target: object, type: string, listener: unknown): void {
    const byType: ByType = apply(get, this.added, [target]) ?? Object.create(null);
    // A page may add and remove listeners without end, and a few tell enough.
    byType[type] = [...(byType[type] ?? []).slice(-8), listener];
    apply(set, this.added, [target, byType]);
  }

  has(target: object, type: string): boolean {
    return this.of(target, type).length > 0;
  }

  /** Whether all that listens to this type on the target hears `input` too, and so learns of a `fill`. */
  alsoHearInput(target: object, type: string): boolean {
    const [own, ofInput] = [type, 'input'].map((each) => [...this.of(target, each), ...throughJQuery(target, each)]);
    return own.length > 0 && !Reflect.get(target, `on${type}`) && own.every((listener) => ofInput.includes(listener));
  }

  private of(target: object, type: string): unknown[] {
    return apply(get, this.added, [target])?.[type] ?? [];
  }
}
