import { expect, test } from '@playwright/test';
import { type Clock, Timing } from '../../src/recorder/timing.js';
import { SelfUpdating } from '../../src/recorder/watching/self-updating.js';

/** A page's one thread, whose timers fire in order, and late if it was blocked. */
class Thread implements Clock {
  private time = 0;
  private timers: { due: number; work(): void }[] = [];
  now = () => this.time;

  setTimer(work: () => void, delay: number) {
    const timer = { due: this.time + delay, work };
    this.timers.push(timer);
    return () => {
      this.timers = this.timers.filter((each) => each !== timer);
    };
  }

  block(time: number) {
    this.time += time;
  }

  idle(time: number) {
    const end = this.time + time;
    while (this.timers.sort((a, b) => a.due - b.due)[0]?.due <= end) {
      const [timer] = this.timers.splice(0, 1);
      this.time = Math.max(this.time, timer.due);
      timer.work();
    }
    this.time = end;
  }

  get pending() {
    return this.timers.length;
  }
}

function start() {
  const thread = new Thread();
  const timing = new Timing(thread);
  thread.idle(10_000);
  return { thread, timing };
}

for (const blocked of [0, 400, 6000]) {
  test.describe(`with the thread blocked for ${blocked} ms`, () => {
    test("the page's short timer is an answer at once, and its long one is late", () => {
      const { thread, timing } = start();
      const order: string[] = [];
      timing.step(() => order.push('answered'));
      thread.setTimer(() => order.push('short'), 50);
      thread.setTimer(() => order.push('long'), 300);
      thread.block(blocked);
      thread.idle(400);
      expect(order).toEqual(['short', 'answered', 'long']);
    });

    test('a click is no long press, and a long press is one', () => {
      const { thread, timing } = start();
      const press = timing.input();
      thread.block(blocked);
      thread.idle(70);
      expect([timing.restSince(press, 'hold'), timing.restSince(press, 'longPress')]).toEqual([undefined, undefined]);
      thread.idle(900);
      expect(timing.restSince(press, 'longPress')).toBeGreaterThanOrEqual(970);
    });

    test('a pop-up is the answer to its hover', () => {
      const { thread, timing } = start();
      const arrival = timing.input();
      thread.block(blocked);
      thread.idle(100);
      expect(timing.isWithin('answer', arrival)).toBe(true);
      thread.idle(300);
      expect(timing.isWithin('answer', arrival)).toBe(false);
    });

    test("a scroll straight after a step is the page's, unless the wheel has turned", () => {
      const { thread, timing } = start();
      timing.step(() => {});
      thread.block(blocked);
      thread.idle(20);
      expect(timing.isScrollByPage()).toBe(true);
      timing.wheelTime = timing.input();
      expect(timing.isScrollByPage()).toBe(false);
    });

    test('a step has effects for four seconds, and the page is at rest once they pause', () => {
      const { thread, timing } = start();
      timing.step(() => {});
      thread.block(blocked);
      expect(timing.isAtRest(0)).toBe(false);
      thread.idle(3000);
      expect([timing.isEffectOfStep(), timing.isAtRest(0), timing.isAtRest(timing.now())]).toEqual([true, true, false]);
      thread.idle(1100);
      expect([timing.isEffectOfStep(), thread.pending]).toEqual([false, 0]);
    });
  });
}

test('a step that goes on is answered once, and work that is asked for twice runs once', () => {
  const { thread, timing } = start();
  const done: string[] = [];
  const look = () => done.push('look');
  for (const name of ['first', 'second']) {
    timing.step(() => done.push(name));
    timing.soon(look, 'report');
    thread.idle(100);
  }
  thread.idle(1000);
  expect(done).toEqual(['second', 'look']);
});

for (const [title, events, isFound] of [
  ['a feed', ['step', 1000, 'update', 1000, 'update', 1000, 'update'], true],
  ['a feed that the steps interrupt', ['update', 1000, 'update', 500, 'step', 550, 'update'], true],
  ['a slow feed', ['step', 5000, 'update', 9000, 'update'], true],
  ['an uneven feed', ['step', 'update', 400, 'update', 1500, 'update', 600, 'update'], true],
  ['a feed that has ended', ['step', 1000, 'update', 1000, 'update', 1000, 'update', 3000], false],
  ['a list that is emptied, sketched and filled', ['step', 'update', 350, 'update', 1500, 'update'], false],
  ['a list that grows with each click', ['step', 'update', 1000, 'step', 'update', 1000, 'step', 'update'], false],
  ['rows that come in a burst', ['step', 'update', 50, 'update', 50, 'update', 50, 'update'], false],
] as const) {
  test(`${title} ${isFound ? 'updates' : 'does not update'} by itself`, () => {
    const { thread, timing } = start();
    const list = {};
    const selfUpdating = new SelfUpdating(timing, () => {});
    for (const event of events) {
      if (event === 'step') timing.step(() => {});
      else if (event === 'update') selfUpdating.note(list);
      else thread.idle(event);
    }
    expect(selfUpdating.current()).toEqual(isFound ? [list] : []);
  });
}
