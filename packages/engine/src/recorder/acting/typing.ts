/** Records keys, and the text that they write. */
import type { Listeners } from '../../picker/listen.js';
import { elementsOf } from '../../picker/meant.js';
import type { SecretFieldHistory } from '../../secrets/field-history.js';
import { matchesCss } from '../../tree/dom.js';
import type { Stroke } from '../messages.js';
import { isFragile } from '../watching/current-paths.js';
import { watchReactions } from '../watching/reactions.js';
import type { Watch } from '../watching/watch.js';
import { contentOf, isField, isTyped, mayHideField, secrecyOf, typeOf } from './fields.js';
import type { Gestures } from './gestures.js';
import { asPress, modifiersOf, pastes, pressedKey, strokeOf, writes } from './keys.js';
import { TypingRun } from './typing-run.js';

const PLAIN_PASTE = 'This text was pasted. The test inserts it as plain text, with no paste event.';
const FOREIGN_KEY = 'A character that a US keyboard lacks is inserted without key events.';

export function typing(watch: Watch, gestures: Gestures, secrets: SecretFieldHistory): Listeners {
  const { handlers, ids, timing } = watch;
  let run: TypingRun | undefined;
  /** The key that is down, and what its field holds if the page leaves that alone. */
  let key: { event?: KeyboardEvent; expected: string } | undefined;
  /** Whether the last key that went down was a part of typing. */
  let isStroke = false;
  let copied: string | undefined;

  function runIn(field: Element): TypingRun {
    if (!run || gestures.current !== run.gesture || run.gesture.element !== field)
      run = new TypingRun(gestures.begin(field, 'text'), handlers);
    return run;
  }

  function tell(): void {
    if (run && (run.isEdited || run.needsKeys))
      gestures.tell(
        run.gesture,
        run.action(secrecyOf(run.gesture.element, secrets, ids)),
        run.needsKeys ? [...run.notes] : [],
      );
  }

  function strike(field: Element, stroke: Stroke, event?: KeyboardEvent): TypingRun {
    const current = runIn(field);
    current.add(stroke);
    key = { event, expected: contentOf(field) };
    gestures.goOn();
    // A password's value is not known before its `input`.
    if (!secrets.isSecret(field)) tell();
    return current;
  }

  /** A mask cancels the key or rewrites the value, and an editor may write with no `input` at all. */
  function settle(): void {
    if (!run || !key) return;
    const isRewritten = contentOf(run.gesture.element) !== key.expected;
    const isTaken = key.event?.defaultPrevented || isRewritten;
    key = undefined;
    run.needsKeys ||= Boolean(isTaken);
    if (isTaken) tell();
  }
  gestures.closers.push(settle);

  function needKeys(): void {
    if (!run || run.needsKeys || run.gesture !== gestures.current) return;
    run.needsKeys = true;
    tell();
  }
  // A `fill` would give this listener all the text at once, and not the "@" that it waits for.
  handlers.on('letter', () => key?.event && needKeys());
  handlers.on('key-read', (field) => isStroke && field === run?.gesture.element && needKeys());
  watchReactions(watch, ['keydown', 'keypress', 'keyup'], () => isStroke && needKeys());

  function keydown(event: KeyboardEvent): void {
    settle();
    const [element] = elementsOf(event);
    if (!element) return;
    const stroke = strokeOf(event, isTyped(element) && !matchesCss(element, 'input, [role=spinbutton]'));
    const name = pressedKey(event);
    if (name || stroke) isStroke = isTyped(element) && stroke !== undefined;
    const choosesValue =
      element.closest('select') || (isField(element) && !isTyped(element) && typeOf(element) !== 'range');
    if (isTyped(element) && pastes(event)) key = { event, expected: contentOf(element) };
    else if (isTyped(element) && stroke) {
      const { notes } = strike(element, stroke, event);
      if (writes(event) && !/[ -~]/.test(event.key)) notes.add(FOREIGN_KEY);
    } else if (mayHideField(element) && (stroke || pastes(event)))
      gestures.tell(gestures.on(element), { kind: 'skip', what: 'closed' });
    else if (choosesValue && !/^(Tab|Enter)$/.test(name ?? '')) gestures.on(element);
    else if (name && !element.closest('select:open, option')) {
      const isFocusedByPage = gestures.current?.element !== element;
      const gesture = gestures.begin(element, 'key');
      // A press focuses its element first, and by a position that may be another record's.
      if (isFocusedByPage && (event.ctrlKey || event.metaKey) && isFragile(gesture.choices[0])) gesture.choices = [];
      gestures.tell(gesture, { kind: 'press', key: name, modifiers: modifiersOf(event) });
      key = { event, expected: '' };
      run = undefined;
    }
  }

  function paste(event: ClipboardEvent): void {
    const field = elementsOf(event).find((element) =>
      matchesCss(element, 'input, textarea, [contenteditable]:read-write'),
    );
    if (!field || !isTyped(field)) return;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const pressed = key?.event;
    const isOwn = pressed && text.trim() === copied?.trim();
    const current = strike(field, isOwn ? asPress(pressed) : { insert: text }, pressed);
    const isSpecial = handlers.has(field, 'paste') || event.clipboardData?.types.some((type) => type !== 'text/plain');
    if (!isOwn && isSpecial) current.notes.add(PLAIN_PASTE);
    current.needsKeys ||= handlers.has(field, 'paste');
    tell();
  }

  /** Text also comes with no key: from an input method, dictation, a menu or a drop. */
  function beforeinput(event: InputEvent): void {
    const [element] = elementsOf(event);
    if (!isTyped(element) || event.isComposing) return;
    if (key && (key.event || event.inputType === 'insertFromPaste')) return;
    if (event.inputType === 'insertText' && event.data) strike(element, { insert: event.data });
    else if (event.inputType.endsWith('Drop') || event.inputType.endsWith('Drag'))
      key = { expected: contentOf(element) };
    else if (!matchesCss(element, 'input, textarea'))
      gestures.tell(gestures.begin(element, 'text'), { kind: 'skip', what: 'edit' });
  }

  function input(event: Event): void {
    const [element] = elementsOf(event);
    if (!isTyped(element) || (event as InputEvent).isComposing) return;
    const isByKey = key && run?.gesture.element === element;
    // A shortcut or a drag is a step of its own, and an editor's toolbar writes by script.
    if (!isByKey && (key || !matchesCss(element, 'input, textarea'))) return;
    const current = runIn(element);
    current.isEdited = true;
    current.needsValue ||= !isByKey;
    if (key) key.expected = contentOf(element);
    tell();
    if (!key?.event) timing.afterEvent(settle);
  }

  const remember = (): void => {
    copied = key?.event && String(getSelection());
  };

  return {
    keydown,
    keyup() {
      settle();
      key = undefined;
    },
    pointerdown() {
      settle();
      key = undefined;
    },
    copy: remember,
    cut: remember,
    paste,
    beforeinput,
    input,
    compositionend(event) {
      const [element] = elementsOf(event);
      if (!event.data || !isTyped(element)) return;
      strike(element, { insert: event.data }).isEdited = true;
      tell();
      key = undefined;
    },
  } as Listeners;
}
