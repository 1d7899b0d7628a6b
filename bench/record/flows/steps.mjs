/**
 * The steps of a flow, as data for `Person`. Targets are written as aim.mjs says, and a place in a target as shares of
 * its width and height. A flow ends with a step that is logged at once, since a replay does not wait after its last.
 */
const step =
  (verb) =>
  (...args) => [verb, ...args];

export const click = step('click');
export const clickAt = step('clickAt');
export const wait = step('wait');
export const doubleClick = step('doubleClick');
export const rightClick = step('rightClick');
export const hover = step('hover');
export const type = step('type');
export const press = step('press');
export const drag = step('drag');
export const scroll = step('scroll');
export const upload = step('upload');

/** Every password field gets this, so a replay knows what to put in the environment. */
export const PASSWORD = 'tide-42';
