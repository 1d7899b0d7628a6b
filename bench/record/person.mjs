import { setTimeout as pause } from 'node:timers/promises';
import { settle } from '../../fixtures/gallery/serve.mjs';
import { aim } from './aim.mjs';

/** In milliseconds. A quick person, who knows the application. */
const PACE = { frame: 16, aim: 180, hold: 70, key: 80, notch: 60, read: 300, hover: 450, settles: true };
const PIXELS_PER_FRAME = 45;
const MIN_FRAMES = 5;
const NOTCH_PIXELS = 100;
const PATIENCE = 15_000;
const MIDDLE = [0.5, 0.5];

/** Uses a page of Puppeteer's with nothing but the mouse and the keyboard. */
export class Person {
  #at = { x: 0, y: 0 };

  /** `pace` overrides the usual one. With `settles: false`, the person does not wait for the page to come to rest. */
  constructor(page, pathOf, pace) {
    this.pace = { ...PACE, ...pace };
    this.page = page;
    this.pathOf = pathOf;
  }

  async follow(steps) {
    for (const [verb, ...args] of steps) {
      await this[verb](...args);
      await pause(this.pace.read);
      if (this.pace.settles) await settle(this.page);
    }
  }

  async #find(target, at) {
    for (const end = Date.now() + PATIENCE; Date.now() < end; await pause(this.pace.aim)) {
      const point = await this.page.evaluate(aim, target, at);
      if (point) return point;
    }
    throw new Error(`Nothing to point at: ${target}`);
  }

  /** The pointer passes over whatever lies on its way. */
  async #glide(to) {
    const from = this.#at;
    const frames = Math.max(MIN_FRAMES, Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / PIXELS_PER_FRAME));
    for (let frame = 1; frame <= frames; frame++) {
      const [x, y] = ['x', 'y'].map((axis) => Math.round(from[axis] + ((to[axis] - from[axis]) * frame) / frames));
      await Promise.all([this.page.mouse.move(x, y), pause(this.pace.frame)]);
    }
    this.#at = to;
  }

  /** The target may have moved by the time that the pointer is there. */
  async #reach(target, at = MIDDLE) {
    await this.#glide(await this.#find(target, at));
    await pause(this.pace.aim);
    const now = await this.#find(target, at);
    if (now.x !== this.#at.x || now.y !== this.#at.y) await this.#glide(now);
  }

  async hover(target, at) {
    await this.#reach(target, at);
    await pause(this.pace.hover);
  }

  async click(target, at, options) {
    await this.#reach(target, at);
    await this.page.mouse.click(this.#at.x, this.#at.y, { delay: this.pace.hold, ...options });
  }

  async clickAt(x, y) {
    await this.#glide({ x, y });
    await this.page.mouse.click(x, y, { delay: this.pace.hold });
  }

  wait = (time) => pause(time);
  doubleClick = (target) => this.click(target, MIDDLE, { count: 2 });
  rightClick = (target) => this.click(target, MIDDLE, { button: 'right' });

  async type(text) {
    for (const character of text) {
      await this.page.keyboard.type(character);
      await pause(this.pace.key);
    }
  }

  async press(chord) {
    const keys = chord.split('+');
    for (const key of keys) await this.page.keyboard.down(key);
    await pause(this.pace.hold);
    for (const key of keys.reverse()) await this.page.keyboard.up(key);
  }

  async drag(source, target, at = MIDDLE) {
    await this.#reach(source);
    const to = await this.#find(target, at);
    await this.page.mouse.down();
    await pause(this.pace.aim);
    await this.#glide(to);
    await pause(this.pace.aim);
    // A hand is never quite still, and a drop zone learns of the pointer only when it moves.
    await this.#glide(to);
    await this.page.mouse.up();
  }

  async scroll(target, notches) {
    await this.#reach(target);
    for (let notch = 0; notch < Math.abs(notches); notch++) {
      await this.page.mouse.wheel({ deltaY: Math.sign(notches) * NOTCH_PIXELS });
      await pause(this.pace.notch);
    }
  }

  async upload(target, name) {
    const [chooser] = await Promise.all([this.page.waitForFileChooser(), this.click(target)]);
    await pause(this.pace.read);
    await chooser.accept([this.pathOf(name)]);
  }
}
