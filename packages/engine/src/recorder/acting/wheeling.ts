/** Records the wheel where a page uses it for something other than scrolling, as a map does to zoom. */
import type { Listeners } from '../../picker/listen.js';
import { spotOf } from '../../picker/meant.js';
import type { Action } from '../messages.js';
import { lineageOf, pointOf, positionIn } from '../watching/geometry.js';
import type { Watch } from '../watching/watch.js';
import { aimAt } from './aiming.js';
import type { Gesture, Gestures } from './gestures.js';
import { modifiersOf } from './keys.js';

type Wheel = Extract<Action, { kind: 'wheel' }>;

const SUMMED = 'The test turns the wheel in one go, by the sum of these turns.';

const canScroll = (element: Element): boolean =>
  element.scrollHeight > element.clientHeight * 2 && getComputedStyle(element).overflowY !== 'visible';

export function wheeling(watch: Watch, gestures: Gestures): Listeners {
  let last: { gesture: Gesture; wheel: Wheel; isSummed: boolean } | undefined;

  return {
    wheel(event) {
      watch.timing.wheelTime = watch.timing.input();
      const spot = spotOf(event);
      const listener = spot.elements.find((element) => watch.handlers.has(element, 'wheel|mousewheel'));
      const modifiers = modifiersOf(event);
      // A virtual list takes the wheel and scrolls by script, which is heard as a scroll.
      const isList =
        listener && !modifiers.length && spot.elements.slice(0, spot.elements.indexOf(listener) + 1).some(canScroll);
      const aim = listener && !isList && aimAt(watch, spot);
      if (!aim) return;
      const element = lineageOf(aim.element).includes(listener) && listener !== document.body ? listener : aim.element;
      const by = { x: event.deltaX, y: event.deltaY };
      const turn: Wheel = { kind: 'wheel', position: positionIn(element, pointOf(event)), by, times: 1, modifiers };
      const choices = watch.paths.best(element);
      const isSamePlace = ({ position, modifiers }: Wheel): boolean =>
        JSON.stringify([position, modifiers]) === JSON.stringify([turn.position, turn.modifiers]);
      watch.timing.afterEvent(() => {
        // Otherwise the wheel has scrolled.
        if (!event.defaultPrevented) return;
        if (last && last.gesture === gestures.current && last.gesture.element === element && isSamePlace(last.wheel)) {
          const { by: each, times } = last.wheel;
          last.isSummed ||= each.x !== by.x || each.y !== by.y;
          const sum = { by: { x: each.x * times + by.x, y: each.y * times + by.y }, times: 1 };
          Object.assign(last.wheel, last.isSummed ? sum : { times: times + 1 });
        } else last = { gesture: gestures.begin(element, 'pointer', choices), wheel: turn, isSummed: false };
        gestures.tell(last.gesture, last.wheel, last.isSummed ? [SUMMED] : []);
      });
    },
  };
}
