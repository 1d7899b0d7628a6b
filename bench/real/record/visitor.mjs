/** The recorder benchmark's person, on pages that navigate and take their time. */
import { setTimeout as pause } from 'node:timers/promises';
import { aim } from '../../record/aim.mjs';
import { Person } from '../../record/person.mjs';

/** What differs from the person's own pace, in milliseconds. A hurried person goes on as soon as the next control shows. */
export const PACES = {
  usual: { slowdown: 1 },
  hurried: { read: 30, key: 25, aim: 40, hold: 30, settles: false, slowdown: 4 },
};
const PATIENCE = 60_000;
const POLL = 50;

/** Looks until something shows, and does nothing with it. */
export const see = (target) => ['see', target];

/** A page whose `evaluate` is tried again where a navigation cut it short. */
function patient(page) {
  const evaluate = (...args) =>
    page.evaluate(...args).catch((error) => {
      if (!/context was destroyed|Cannot find context|navigated/i.test(error.message)) throw error;
      return evaluate(...args);
    });
  return { evaluate, mouse: page.mouse, keyboard: page.keyboard };
}

class Visitor extends Person {
  async click(target, ...more) {
    await this.see(target);
    await super.click(target, ...more);
  }

  /** The page's scripts must have run too, or a click would find no listener. */
  async see(target) {
    const shows = `document.readyState === 'complete' && (${aim})(${JSON.stringify(target)}, [0.5, 0.5])`;
    for (const end = Date.now() + PATIENCE; Date.now() < end; await pause(POLL))
      if (await this.page.evaluate(shows)) return;
    throw new Error(`Nothing shows: ${target}`);
  }
}

/** Goes through a flow in a page of Puppeteer's, with the mouse and the keyboard alone. */
export async function perform(page, { ready, steps }, paceName) {
  const pace = PACES[paceName];
  const visitor = new Visitor(patient(page), undefined, pace);
  await visitor.see(ready);
  await page.emulateCPUThrottling(pace.slowdown);
  await visitor.follow(steps);
}
