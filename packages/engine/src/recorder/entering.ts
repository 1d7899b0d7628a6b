/** Records keys, and the values that controls take. */
import type { Listeners } from '../picker/listen.js';
import { elementsOf, isHittable } from '../picker/meant.js';
import { contentOf, isField, mayHideField, type Passwords, typeOf } from './fields.js';
import type { Gesture, Gestures } from './gestures.js';
import { modifiersOf, pressedKey, writes } from './keys.js';

export function entering(gestures: Gestures, passwords: Passwords): Listeners {
  let lastKey: Gesture | undefined;
  /** A key that should write in a field, and what the field held before it. */
  let edit: { gesture: Gesture; before: string } | undefined;

  function fill(gesture: Gesture): void {
    const { element } = gesture;
    edit = undefined;
    gestures.tell(gesture, { kind: 'fill', value: contentOf(element), isSecret: passwords.holdsOne(element) });
  }

  /** Input masks and editors cancel the key and write the text themselves, with no `input` event of the browser's. */
  function noticeSilentEdit(): void {
    if (edit && edit.before !== contentOf(edit.gesture.element)) fill(edit.gesture);
    edit = undefined;
  }

  function keydown(event: KeyboardEvent): void {
    noticeSilentEdit();
    const [element] = elementsOf(event);
    if (!element) return;
    const isInField = isField(element);
    const takesText = isInField || mayHideField(element);
    const edits = takesText && (writes(event) || /^(Backspace|Delete)$/.test(event.key));
    const key = pressedKey(event, takesText);
    if (!key && !edits) return;
    // One path serves for a whole run of typing.
    const { current } = gestures;
    const isTyping = edits && current?.element === element && current.told === 'fill';
    lastKey = gestures.begin(element, isTyping ? current.target : undefined);
    if (edits && isInField) edit = { gesture: lastKey, before: contentOf(element) };
    if (edits && !isInField) gestures.tell(lastKey, { kind: 'skip', what: 'closed' });
    else if (key && (key === 'Tab' || !element.closest('select')))
      gestures.tell(lastKey, { kind: 'press', key, modifiers: modifiersOf(event) });
  }

  /** An arrow key checks another radio button than the one in focus. Any other change elsewhere is the page's doing. */
  function check(box: HTMLInputElement): void {
    const cause = gestures.current;
    if (!cause || !isHittable(box)) return;
    const isByArrow = cause === lastKey && box.type === 'radio' && typeOf(cause.element) === 'radio';
    if (cause.element === box || isByArrow)
      gestures.tell({ ...gestures.on(box), id: cause.id }, { kind: 'check', checked: box.checked });
  }

  function input(event: Event): void {
    const [element] = elementsOf(event);
    const { inputType } = event as InputEvent;
    const type = typeOf(element);
    if (type === 'checkbox' || type === 'radio') check(element as HTMLInputElement);
    else if (type === 'file') gestures.tell(gestures.on(element), { kind: 'skip', what: 'files' });
    else if (element instanceof HTMLSelectElement) {
      const options = [...element.selectedOptions].map(({ label, value }) => ({ label, value }));
      gestures.tell(gestures.on(element), { kind: 'select', options });
    } else if (isField(element) && !inputType?.startsWith('format')) {
      // An editor's toolbar writes through `execCommand`, which no `beforeinput` announces. Its click is the step.
      if (gestures.current?.element === element || type || !inputType) fill(gestures.on(element));
    }
  }

  return {
    keydown,
    keyup: noticeSilentEdit,
    beforeinput: (event) => gestures.on(elementsOf(event)[0]),
    input,
  };
}
