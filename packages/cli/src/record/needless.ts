/** The clicks and positions that the typing after them makes needless. */
import type { Fill } from '@ariapath/engine/recorder';
import type { Step } from './step.js';

const hasEffects = ({ loads, opensTab, answers, files, downloads }: Step): boolean =>
  Boolean(loads || opensTab || answers || files || downloads);

const onlyFocuses = (step: Step): boolean =>
  'onlyFocuses' in step.action && step.action.onlyFocuses === true && !hasEffects(step);

/** A `fill` replaces all the text, and so do keys that start in an empty field or by selecting all. Others may start by going to an end. */
function ignoresCaret({ strokes, wasEmpty }: Fill): boolean {
  const first = strokes?.[0];
  return (
    !first ||
    Boolean(wasEmpty) ||
    ('press' in first && /^(Control|Meta|ControlOrMeta)\+(a|Home|End)$/i.test(first.press))
  );
}

const retypes = (step: Step | undefined, { element }: Step): step is Step =>
  step?.action.kind === 'fill' && step.element === element && ignoresCaret(step.action);

/** Typing focuses its field by itself. */
export function isNeedless(steps: Step[], index: number): boolean {
  const click = steps[index];
  const isOnField = (step: Step | undefined): boolean =>
    step?.element === click.element && step?.target?.selector === click.target?.selector;
  let next = index;
  while (isOnField(steps[next]) && onlyFocuses(steps[next])) next++;
  return next > index && isOnField(steps[next]) && retypes(steps[next], click);
}

function withoutCaret(step: Step, next: Step | undefined): Step {
  const { action } = step;
  return action.kind === 'click' && retypes(next, step)
    ? { ...step, action: { ...action, position: undefined } }
    : step;
}

export const withoutNeedless = (steps: Step[]): Step[] =>
  steps.flatMap((step, index) => (isNeedless(steps, index) ? [] : [withoutCaret(step, steps[index + 1])]));
