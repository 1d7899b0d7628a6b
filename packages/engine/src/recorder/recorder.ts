/** The entry of the recorder's page bundle. It runs in every document before the page's own scripts, and only listens. */
import type { PageEngine } from '../page/engine.js';
import { listen } from '../picker/listen.js';
import { elementsOf, isHittable, meantElement } from '../picker/meant.js';
import type { Suggestion, SuggestOptions } from '../suggest/suggest.js';
import { read } from '../tree/dom.js';
import { clickOf, isOnScrollbar } from './clicks.js';
import { contentOf, isField, mayHideField, Passwords, typeOf } from './fields.js';
import { modifiersOf, pressedKey, writes } from './keys.js';
import type { Action, Click, Message } from './messages.js';

/** One press of a button or key, with the path that its element had before the page heard of it. */
interface Gesture {
  id: string;
  element: Element;
  target?: Suggestion;
  /** A press of a button that has not been released. */
  press?: { click: Click; x: number; y: number };
  /** What the field held before a key that should write in it. */
  contentBefore?: string;
  isKey?: boolean;
  hasFilled?: boolean;
}

/** How many pixels the pointer may slip during a click. */
const SLIP = 8;

const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export class Recorder {
  private readonly passwords = new Passwords();
  private readonly ids = new WeakMap<Element, string>();
  private gesture?: Gesture;

  constructor(
    private readonly engine: () => PageEngine,
    private readonly send: (message: Message) => void,
    private readonly options: SuggestOptions,
  ) {
    this.passwords.watch(document);
    listen({
      pointerover: ({ relatedTarget }) => relatedTarget || send({ kind: 'approach' }),
      focusin: () => send({ kind: 'approach' }),
      pointerdown: (event) => this.onPointerDown(event),
      mousedown: ({ detail }) => {
        if (this.gesture?.press) this.gesture.press.click.isDouble = detail === 2;
      },
      // Not `click`, which never comes if the page replaces or covers the element when it is pressed.
      pointerup: (event) => this.onRelease(event),
      contextmenu: (event) => this.onRelease(event),
      dragstart: () => this.tell({ kind: 'skip', what: 'drag' }),
      keydown: (event) => this.onKeyDown(event),
      keyup: () => this.noticeSilentEdit(),
      beforeinput: (event) => this.turnTo(elementsOf(event)[0]),
      input: (event) => this.onInput(elementsOf(event)[0], event as InputEvent),
    });
    for (const method of ['back', 'forward', 'go'] as const) {
      History.prototype[method] = new Proxy(History.prototype[method], {
        apply(traverse, history, args) {
          send({ kind: 'traverse' });
          return Reflect.apply(traverse, history, args);
        },
      });
    }
  }

  private begin(element: Element, known?: Suggestion): Gesture {
    this.noticeSilentEdit();
    if (isField(element)) this.passwords.holdsOne(element);
    const reply = known ? { answer: known } : this.engine().serve(element, { job: 'suggest', options: this.options });
    this.gesture = { id: newId(), element, target: 'answer' in reply ? (reply.answer as Suggestion) : undefined };
    return this.gesture;
  }

  /** Text also comes without a gesture: by autofill, dictation or a drop. */
  private turnTo(element: Element): Gesture {
    return this.gesture?.element === element ? this.gesture : this.begin(element);
  }

  private tell(action: Action): void {
    if (!this.gesture) return;
    const { id, element, target } = this.gesture;
    if (!this.ids.has(element)) this.ids.set(element, newId());
    this.gesture.press = undefined;
    const isOnPage =
      action.kind === 'press' &&
      [read(document, 'body'), read(document, 'documentElement')].includes(element as HTMLElement);
    this.send({
      kind: 'act',
      action: target || isOnPage ? action : { kind: 'skip', what: 'unreachable' },
      target: isOnPage ? undefined : target,
      element: this.ids.get(element) as string,
      gesture: id,
    });
  }

  private onPointerDown(event: PointerEvent): void {
    const [hit] = elementsOf(event);
    const meant = meantElement(this.engine(), event);
    if (!meant || event.button > 2 || isOnScrollbar(hit, event) || meant.matches(':disabled')) return;
    this.send({ kind: 'approach' });
    for (const root of event.composedPath()) if (root instanceof ShadowRoot) this.passwords.watch(root);
    const gesture = this.begin(meant.closest('select') ?? meant);
    // These open a window of the browser's own. What counts is the choice that is made there.
    if (gesture.element.matches('select, input[type=file]')) return;
    gesture.press = { click: clickOf(meant, event), x: event.clientX, y: event.clientY };
  }

  private onRelease({ clientX, clientY }: MouseEvent): void {
    if (!this.gesture?.press) return;
    const { element, press } = this.gesture;
    this.gesture.press = undefined;
    const isSlip = Math.hypot(clientX - press.x, clientY - press.y) <= SLIP;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const isInside = clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
    if (!isSlip && (isField(element) || getSelection()?.isCollapsed === false)) return;
    this.tell(isSlip || (isInside && !press.click.position) ? press.click : { kind: 'skip', what: 'drag' });
  }

  private onKeyDown(event: KeyboardEvent): void {
    const [element] = elementsOf(event);
    if (!element) return;
    const isInField = isField(element);
    const isHidden = !isInField && mayHideField(element);
    const edits = (isInField || isHidden) && (writes(event) || /^(Backspace|Delete)$/.test(event.key));
    const key = pressedKey(event, isInField || isHidden);
    if (!key && !edits) return;
    // One path serves for a whole run of typing.
    const isTyping = edits && this.gesture?.element === element && this.gesture.hasFilled;
    const gesture = Object.assign(this.begin(element, isTyping ? this.gesture?.target : undefined), { isKey: true });
    if (edits && isInField) gesture.contentBefore = contentOf(element);
    if (edits && isHidden) this.tell({ kind: 'skip', what: 'closed' });
    else if (key && (key === 'Tab' || !element.closest('select')))
      this.tell({ kind: 'press', key, modifiers: modifiersOf(event) });
  }

  /** Input masks and editors cancel the key and write the text themselves, with no `input` event of the browser's. */
  private noticeSilentEdit(): void {
    const { gesture } = this;
    if (gesture?.contentBefore !== undefined && gesture.contentBefore !== contentOf(gesture.element))
      this.fill(gesture);
  }

  private fill(gesture: Gesture): void {
    const { element } = gesture;
    Object.assign(gesture, { contentBefore: undefined, hasFilled: true });
    this.tell({ kind: 'fill', value: contentOf(element), isSecret: this.passwords.holdsOne(element) });
  }

  private onInput(element: Element, { inputType }: InputEvent): void {
    const type = typeOf(element);
    const isOwn = this.gesture?.element === element;
    if (type === 'checkbox' || type === 'radio') {
      // An arrow key checks another radio button than the one in focus. Any other change is the page's doing.
      const before = this.gesture;
      const isByArrow = before?.isKey && type === 'radio' && typeOf(before.element) === 'radio';
      if (!before || !(isOwn || isByArrow) || !isHittable(element)) return;
      this.turnTo(element).id = before.id;
      this.tell({ kind: 'check', checked: (element as HTMLInputElement).checked });
    } else if (element instanceof HTMLSelectElement) {
      this.turnTo(element);
      this.tell({
        kind: 'select',
        options: [...element.selectedOptions].map(({ label, value }) => ({ label, value })),
      });
    } else if (type === 'file') {
      this.turnTo(element);
      this.tell({ kind: 'skip', what: 'files' });
    } else if (isField(element) && !inputType?.startsWith('format') && (isOwn || !inputType || type)) {
      this.fill(this.turnTo(element));
    }
  }
}
