/** Runs before a page's own scripts, and makes closed shadow roots and `ElementInternals` readable to the engine. */
import { INTERNALS_EVENTS } from '../tree/internals-events.js';

const internalsByElement = new WeakMap<EventTarget, ElementInternals>();

function reply(name: string, value: string, references: Iterable<Node> = []): void {
  window.dispatchEvent(new CustomEvent(INTERNALS_EVENTS.property, { detail: JSON.stringify([name, value]) }));
  for (const node of references) node.dispatchEvent(new Event(INTERNALS_EVENTS.reference, { composed: true }));
}

function describeFormState(internals: ElementInternals): void {
  try {
    reply('labels', '', [...internals.labels]);
    reply('invalid', String(internals.willValidate && !internals.validity.valid));
  } catch {
    // These throw for an element that is not associated with forms, and nothing else tells.
  }
}

function answer(event: Event): void {
  const [target] = event.composedPath();
  const internals = internalsByElement.get(target);
  if (target === document) reply('revealed', '');
  if (!internals) return;
  for (const key in internals) {
    const value: unknown = key === 'role' || key.startsWith('aria') ? Reflect.get(internals, key) : null;
    const name = key
      .replace(/^aria/, 'aria-')
      .replace(/Elements?$/, '')
      .toLowerCase();
    if (typeof value === 'string') reply(name, value);
    else if (Array.isArray(value)) reply(name, value.map((element: Element) => element.id).join(' '), value);
  }
  describeFormState(internals);
}

/** A proxy keeps the function's name, length and source as the page expects them. */
function intercept<Owner, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  apply: ProxyHandler<() => unknown>['apply'],
): void {
  if (owner[key]) owner[key] = new Proxy(owner[key] as () => unknown, { apply }) as Owner[Key];
}

intercept(Element.prototype, 'attachShadow', (attach, host, [init]: [ShadowRootInit?]) => {
  // A root that the parser made closed can only be taken over as closed.
  const open = init?.mode === 'closed' ? Object.create(init, { mode: { value: 'open' } }) : init;
  try {
    return Reflect.apply(attach, host, [open]);
  } catch {
    return Reflect.apply(attach, host, [init]);
  }
});

intercept(HTMLElement.prototype, 'attachInternals', (attach, element: HTMLElement) => {
  const internals = Reflect.apply(attach, element, []) as ElementInternals;
  internalsByElement.set(element, internals);
  // `document.open()` removes every listener, and adding the same one again does nothing.
  window.addEventListener(INTERNALS_EVENTS.ask, answer, true);
  return internals;
});
