/**
 * The entry of the one script that the recorder runs in the page's own world, since listeners can be seen only from
 * there. It answers through events, whose name is `channel`. It takes what it needs before the page can replace it.
 */

import { PageListeners } from './probe-listeners.js';
import { answerLocators } from './probe-locators.js';

const { apply, ownKeys } = Reflect;
const { addEventListener, dispatchEvent } = EventTarget.prototype;
const Signal = FocusEvent;

const PRESSES = /^(click|(mouse|pointer)(down|up))$/;

const KEYS = /^key(up|press)$/;

const isReactRoot = (target: object): boolean =>
  ownKeys(target).some((key) => /^_reactListening|^__reactContainer/.test(String(key)));

/** React, Svelte and Solid listen at the root, and keep each element's handlers on the element. */
function hasHandler(target: Record<string, unknown>, types: RegExp, listeners: PageListeners): boolean {
  const keys = ownKeys(target).map(String);
  for (const key of keys) {
    if (/^(__|\$\$)/.test(key) && types.test(key.slice(2))) return true;
    if (!/^__react(Props|EventHandlers)/.test(key)) continue;
    const props = target[key] as Record<string, unknown>;
    for (const name in props) if (props[name] && types.test(name.replace(/^on|Capture$/g, ''))) return true;
  }
  // At its root React listens to everything.
  if (isReactRoot(target)) return false;
  const names = types.source.match(/\w+/g) ?? [];
  const counts = (name: string): boolean => !KEYS.test(name) || !listeners.alsoHearInput(target, name);
  return names.some((name) => target[`on${name}`] || (listeners.has(target, name) && counts(name)));
}

/** Hears the page read a property of a person's event in a listener. React copies every property, which tells nothing. */
function onRead(owner: object, key: string, types: RegExp, hear: (listener: EventTarget) => void): void {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  if (!descriptor?.get) return;
  const get = new Proxy(descriptor.get, {
    apply(call, event: Event) {
      const value = apply(call, event, []);
      const listener = event.isTrusted && types.test(event.type) && event.currentTarget;
      if (listener && !isReactRoot(listener)) hear(listener);
      return value;
    },
  });
  Object.defineProperty(owner, key, { ...descriptor, get });
}

/**
 * Hears the page read a field's value because of a key, in a listener or in a timer that one has set. A listener that
 * only looks for a shortcut does not, and one that hears `input` too does not count.
 */
function onKeyRead(listeners: PageListeners, hear: (field: EventTarget) => void): void {
  let isInTimer = false;
  const isForKey = ({ event } = window): boolean =>
    isInTimer ||
    (event instanceof KeyboardEvent &&
      event.isTrusted &&
      !listeners.alsoHearInput(event.currentTarget ?? window, event.type));
  for (const { prototype } of [HTMLInputElement, HTMLTextAreaElement]) {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, 'value');
    const get = new Proxy(descriptor?.get as () => string, {
      apply(call, field: EventTarget) {
        if (isForKey()) hear(field);
        return apply(call, field, []);
      },
    });
    Object.defineProperty(prototype, 'value', { ...descriptor, get });
  }
  const inTimer = (work: (...args: unknown[]) => unknown) =>
    function (this: unknown, ...args: unknown[]): unknown {
      isInTimer = true;
      try {
        return apply(work, this, args);
      } finally {
        isInTimer = false;
      }
    };
  for (const name of ['setTimeout', 'requestAnimationFrame'] as const) {
    window[name] = new Proxy(window[name], {
      apply: (call, self, [work, ...rest]) =>
        apply(call, self, [typeof work === 'function' && isForKey() ? inTimer(work) : work, ...rest]),
    }) as never;
  }
}

export function probe(channel: string): void {
  const listeners = new PageListeners();
  const before = <Owner extends object>(
    owner: Owner,
    key: keyof Owner,
    hear: (self: object, first: unknown, second: unknown) => void,
  ) => {
    owner[key] = new Proxy(owner[key] as () => unknown, {
      apply(call, self, args) {
        hear(Object(self ?? window), args[0], args[1]);
        return apply(call, self, args);
      },
    }) as Owner[keyof Owner];
  };
  before(EventTarget.prototype, 'addEventListener', (target, type, listener) => {
    if (typeof type === 'string') listeners.note(target, type, listener);
  });
  const signal = (name: string, relatedTarget?: EventTarget): boolean =>
    apply(dispatchEvent, window, [new Signal(`${channel}-${name}`, { relatedTarget })]);
  for (const method of ['back', 'forward', 'go'] as const) before(History.prototype, method, () => signal('traverse'));
  before(window, 'close', () => signal('close'));
  if ('showOpenFilePicker' in window) before(window, 'showOpenFilePicker', () => signal('picker'));
  // A file input that is in no document sends no event that the recorder could hear.
  const opensChooser = (input: object): boolean => signal('chooser', input as EventTarget);
  before(HTMLElement.prototype, 'click', opensChooser);
  before(HTMLInputElement.prototype, 'showPicker', opensChooser);
  before(EventTarget.prototype, 'dispatchEvent', (target, event) => {
    if (target instanceof HTMLInputElement && (event as Event | undefined)?.type === 'click') opensChooser(target);
  });
  for (const key of ['offsetX', 'offsetY', 'clientX', 'clientY', 'pageX', 'pageY'])
    onRead(MouseEvent.prototype, key, PRESSES, (listener) => signal('place', listener));
  onRead(InputEvent.prototype, 'data', /^input$/, (listener) => signal('letter', listener));
  onKeyRead(listeners, (field) => signal('key-read', field));
  const requests = (): unknown => window.event?.isTrusted && signal('request');
  before(window, 'fetch', requests);
  before(XMLHttpRequest.prototype, 'send', requests);

  const answer = (event: CustomEvent<string>): void => {
    const target = event.composedPath()[0] as object;
    if (hasHandler(target as never, new RegExp(`^(${event.detail})$`, 'i'), listeners)) event.preventDefault();
  };
  apply(addEventListener, window, [channel, answer, true]);
  answerLocators(`${channel}-locator`);
}
