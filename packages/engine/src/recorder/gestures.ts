import type { Suggestion } from '../suggest/suggest.js';
import { localName } from '../tree/dom.js';
import type { Action, Message } from './messages.js';

/** One press of a button or key, with the path that its element had before the page heard of it. */
export interface Gesture {
  id: string;
  element: Element;
  target?: Suggestion;
  /** The last thing that the host was told of it. */
  told?: Action['kind'];
}

const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export class Gestures {
  current?: Gesture;
  private readonly ids = new WeakMap<Element, string>();

  constructor(
    private readonly suggest: (element: Element) => Suggestion | undefined,
    private readonly send: (message: Message) => void,
  ) {}

  begin(element: Element, target = this.suggest(element)): Gesture {
    this.current = { id: newId(), element, target };
    return this.current;
  }

  /** Input also comes with no press: by autofill, dictation or a drop. */
  on(element: Element): Gesture {
    return this.current?.element === element ? this.current : this.begin(element);
  }

  tell(gesture: Gesture, action: Action): void {
    const { id, element, target } = gesture;
    if (!this.ids.has(element)) this.ids.set(element, newId());
    gesture.told = action.kind;
    const isOnPage = action.kind === 'press' && /^(html|body)$/.test(localName(element));
    this.send({
      kind: 'act',
      action: target || isOnPage ? action : { kind: 'skip', what: 'unreachable' },
      target: isOnPage ? undefined : target,
      element: this.ids.get(element) as string,
      gesture: id,
    });
  }
}
