/** Records clicks and drags. */
import type { Listeners } from '../../picker/listen.js';
import { elementsOf, isOver, spotOf } from '../../picker/meant.js';
import { normalize } from '../../syntax/text.js';
import { matchesCss, textContent } from '../../tree/dom.js';
import type { Click, Point } from '../messages.js';
import { holds, lineageOf, pointOf, positionIn } from '../watching/geometry.js';
import { CLICKS } from '../watching/handlers.js';
import { watchReactions } from '../watching/reactions.js';
import type { Watch } from '../watching/watch.js';
import { aimAt } from './aiming.js';
import { isField, isPlainField } from './fields.js';
import type { Gesture, Gestures } from './gestures.js';
import { modifiersOf } from './keys.js';
import { PointerTrack } from './pointer-track.js';

const BUTTONS = ['left', 'middle', 'right'] as const;

interface Press {
  gesture: Gesture;
  click: Click;
  track: PointerTrack;
  /** Where the press was, in case the page turns out to ask. */
  place: Point;
  isNative?: boolean;
}

function clickOf({ handlers }: Watch, element: Element, event: PointerEvent, isPlaced: boolean): Click {
  return {
    kind: 'click',
    button: BUTTONS[event.button],
    modifiers: modifiersOf(event),
    count: 1,
    position: isPlaced ? positionIn(element, pointOf(event)) : undefined,
    onlyFocuses: isPlainField(element) && event.button === 0 && !handlers.has(element, CLICKS),
    isTouch: event.pointerType === 'touch',
    isForced: element.closest('[aria-disabled=true]') !== null,
  };
}

/** A double click selects the word that it is on. */
function isPartlySelected(element: Element): boolean {
  const [selected, whole] = [normalize(String(getSelection())), normalize(textContent(element))];
  return selected !== '' && selected !== whole && whole.includes(selected);
}

export function pointing(watch: Watch, gestures: Gestures): Listeners {
  let press: Press | undefined;
  let last: Press | undefined;

  function dragged({ gesture, click, track }: Press, hit?: Element): void {
    const isPlain = click.button === 'left' && !click.modifiers.length;
    const notes = [...track.notes(), ...(isPlain ? [] : ['The test drags with the left button and no modifier key.'])];
    if (click.isTouch) gestures.tell(gesture, { kind: 'skip', what: 'touch' });
    else gestures.tell(gesture, { ...track.drag(hit), onlyFocuses: click.onlyFocuses }, notes);
  }

  function keepPlace({ gesture, click, place }: Press): void {
    if (click.position || isField(gesture.element)) return;
    click.position = place;
    if (gesture.told === 'click') gestures.tell(gesture, click);
  }

  /** Not at `click`, which never comes if the page replaces or covers the element when it is pressed. */
  function release(event: MouseEvent, hit?: Element): void {
    if (!press) return;
    const { gesture, click, track, isNative } = press;
    const delay = click.count === 1 ? track.longPress() : undefined;
    last = press;
    press = undefined;
    track.add(event);
    // A press on a native slider has been told as its value by now.
    if (gesture.told === 'fill') return;
    const isWobble =
      !click.position && !isNative && isOver(gesture.element, event) && track.isStill() && getSelection()?.isCollapsed;
    if (track.isDrag() && !isWobble) dragged(last, hit);
    else if (delay) gestures.tell(gesture, Object.assign(click, { delay }));
    else if (click.isTouch) gestures.tell(gesture, click);
    else if (click.count > 1 && isPartlySelected(gesture.element)) keepPlace(last);
    gestures.goOn();
  }

  /** The click has done more than put the caret in its field. */
  function keepClick(): void {
    const { gesture, click } = press ?? last ?? {};
    if (!gesture || !click?.onlyFocuses || gesture !== gestures.current) return;
    click.onlyFocuses = false;
    if (gesture.told === 'click') gestures.tell(gesture, click);
  }
  watchReactions(watch, ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'dblclick'], keepClick);
  // A listener further out may also answer later, as by opening a calendar.
  gestures.closers.push(() => {
    if (!last?.click.onlyFocuses || !watch.appearances.recent.some((each) => !watch.causes.triggerOf(each))) return;
    if (lineageOf(last.gesture.element).some((each) => watch.handlers.has(each, CLICKS))) keepClick();
  });

  // A listener further out serves many elements, and reads the place for a menu or for statistics.
  watch.handlers.on('place', (listener) => {
    const read = press ?? last;
    if (!read || read.gesture !== gestures.current || !(listener instanceof Element)) return;
    const { element } = read.gesture;
    if (holds(element, listener) || listener === element.parentElement) keepPlace(read);
  });

  return {
    pointerdown(event) {
      press = undefined;
      const aim = event.button < BUTTONS.length ? aimAt(watch, spotOf(event)) : undefined;
      if (!aim) return;
      const list = aim.element.closest('select');
      const click = clickOf(watch, aim.element, event, aim.isPlaced);
      const gesture = gestures.begin(list ?? aim.element, 'pointer');
      // For these, what counts is the choice that is made next.
      if (list || matchesCss(aim.element, 'input[type=color]')) return;
      const place = positionIn(aim.element, pointOf(event));
      press = { gesture, click, place, track: new PointerTrack(watch, aim.element, event) };
    },
    // The click is told before the page can open a dialog or leave. A touch may yet turn into a scroll.
    mousedown({ detail }) {
      if (!press || press.click.isTouch) return;
      const [earlier, { element, choices }] = [last?.gesture, press.gesture];
      const isSame = earlier?.element === element || earlier?.choices[0]?.selector === choices[0]?.selector;
      if (last && earlier && detail === last.click.count + 1 && isSame)
        Object.assign(press, { gesture: earlier, click: { ...last.click, count: detail } });
      gestures.tell(press.gesture, press.click);
    },
    pointermove: (event) => press?.track.add(event),
    pointerup(event) {
      // A page that cancels `pointerdown` gets no `mousedown`.
      if (press && !press.gesture.told && !press.click.isTouch) gestures.tell(press.gesture, press.click);
      release(event);
    },
    contextmenu: release,
    dragstart() {
      if (press) press.isNative = true;
      press?.track.noteLooks();
    },
    dragover: (event) => press?.track.add(event),
    drop(event) {
      const [element] = elementsOf(event);
      if (press?.isNative) release(event, element);
      else gestures.tell(gestures.begin(element, 'text'), { kind: 'skip', what: 'drop' });
    },
    dragend: (event) => release(event),
  };
}
