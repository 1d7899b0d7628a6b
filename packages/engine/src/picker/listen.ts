export type Listeners = { [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void };

/**
 * Hears a person's input on its way down to the page, until the signal is aborted. `document.open()` removes all
 * listeners along with the root element, so they are added again whenever that changes.
 */
export function listen(listeners: Listeners, { signal, onNewRoot }: { signal: AbortSignal; onNewRoot?(): void }): void {
  const entries = Object.entries(listeners).map(([type, listener]): [string, EventListener] => [
    type,
    (event) => event.isTrusted && (listener as EventListener)(event),
  ]);
  const add = (): void => {
    for (const [type, listener] of entries)
      window.addEventListener(type, listener, { capture: true, passive: false, signal });
    onNewRoot?.();
  };
  const observer = new MutationObserver(add);
  observer.observe(document, { childList: true });
  add();
  signal.addEventListener('abort', () => observer.disconnect());
}

/** The rest of what a press sets off. Movement does reach the page, so that menus still open on hover. */
export const SWALLOWED: string[] =
  'mousedown mouseup click auxclick dblclick contextmenu touchstart touchend dragstart'.split(' ');

export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
