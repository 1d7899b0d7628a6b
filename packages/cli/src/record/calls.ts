/** The calls that do an action. */
import type { Action, Assertion, Choice, Click, Stroke } from '@ariapath/engine/recorder';
import type { Dialect } from './dialects.js';
import { block, list, literal, options, point } from './literal.js';

export interface Subject {
  dialect: Dialect;
  /** The variable that holds the tab. */
  tab: string;
  /** Code for the step's element, if it has one. */
  element?: string;
  elementAt(target: Choice): string;
  /** Code for a text, which may hold a password. */
  text(text: string): string;
  /** Code for a URL or its pattern. */
  url(url: string): string;
  /** An aria snapshot without what changes or is secret. */
  snapshot(snapshot: string): string;
}

/** Milliseconds for each key, in which a mask or an editor can catch up. */
const KEY_DELAY = 20;

function click({ button, modifiers, position, count, isTouch, delay, isForced }: Click, { dialect }: Subject): string {
  const force = isForced && dialect.heedsAriaDisabled && 'true';
  if (isTouch) return `tap(${options({ position: point(position), force })})`;
  const how = options({
    button: button !== 'left' && literal(button),
    modifiers: modifiers.length > 0 && list(modifiers.map(literal)),
    position: point(position),
    clickCount: count > 2 && String(count),
    delay: delay?.toString(),
    force,
  });
  return `${count === 2 ? 'dblclick' : 'click'}(${how})`;
}

/** Only the first stroke names the field, whose selector need not hold once it has text. */
function strokes(all: Stroke[], { dialect, tab, element, text }: Subject): string[] {
  return all.flatMap((stroke, index) => {
    if ('press' in stroke)
      return index ? dialect.press(tab, stroke.press) : `${element}.press(${literal(stroke.press)})`;
    if ('insert' in stroke)
      return [
        ...(index ? [] : [`${element}.focus()`]),
        `${tab}.keyboard.${dialect.insertText}(${text(stroke.insert)})`,
      ];
    return `${index ? `${tab}.keyboard.type` : `${element}.pressSequentially`}(${text(stroke.type)}, { delay: ${KEY_DELAY} })`;
  });
}

const MATCHERS = {
  visible: 'toBeVisible()',
  hidden: 'toBeHidden()',
  enabled: 'toBeEnabled()',
  disabled: 'toBeDisabled()',
  checked: 'toBeChecked()',
  unchecked: 'toBeChecked({ checked: false })',
};

function matcher(assertion: Assertion, { text, url, snapshot }: Subject): string {
  switch (assertion.that) {
    case 'url':
      return `toHaveURL(${url(assertion.url)})`;
    case 'snapshot':
      return `toMatchAriaSnapshot(${block(snapshot(assertion.snapshot))})`;
    case 'text':
      return `toHaveText(${text(assertion.text)}${assertion.isRendered ? ', { useInnerText: true }' : ''})`;
    case 'message':
      return `toContainText(${text(assertion.text)})`;
    case 'value':
      return `toHaveValue(${text(assertion.value)})`;
    case 'attribute':
      return `toHaveAttribute(${literal(assertion.name)}, ${text(assertion.value)})`;
    case 'count':
      return `toHaveCount(${Number(assertion.count)})`;
    default:
      return MATCHERS[assertion.that];
  }
}

export function callsFor(action: Exclude<Action, { kind: 'skip' }>, subject: Subject): string[] {
  const { dialect, tab, element, text } = subject;
  switch (action.kind) {
    case 'click':
      return [`${element}.${click(action, subject)}`];
    case 'press': {
      const chord = [...action.modifiers, action.key].join('+');
      return [element ? `${element}.press(${literal(chord)})` : dialect.press(tab, chord)];
    }
    case 'fill':
      return action.strokes?.length ? strokes(action.strokes, subject) : [`${element}.fill(${text(action.value)})`];
    case 'check':
      return [`${element}.${action.checked ? 'check' : 'uncheck'}()`];
    case 'select': {
      const all = action.options.map((each) =>
        options('label' in each ? { label: text(each.label) } : { index: String(each.index) }),
      );
      return [`${element}.selectOption(${all.length === 1 ? all[0] : list(all)})`];
    }
    case 'hover':
      return [`${element}.hover(${options({ position: point(action.position) })})`];
    case 'leave':
      return [`${tab}.mouse.move(0, 0)`];
    case 'settle':
      return [`settle(${element})`];
    case 'scroll':
      return [`scroll(${element}, ${point(action.to)})`];
    case 'wheel': {
      const keys = (way: string): string[] => action.modifiers.map((key) => `${tab}.keyboard.${way}(${literal(key)})`);
      const turns = Array.from({ length: action.times }, () => `${tab}.mouse.wheel(${dialect.wheel(action.by)})`);
      return [`${element}.hover({ position: ${point(action.position)} })`, ...keys('down'), ...turns, ...keys('up')];
    }
    case 'drag': {
      const { from, via, to, onto, hold } = action;
      const way = via.length > 0 && list(via.map((each) => point(each) as string));
      const how = {
        from: point(from),
        via: way,
        onto: onto && subject.elementAt(onto),
        to: point(to),
        hold: hold?.toString(),
      };
      return [`drag(${element}, ${options(how)})`];
    }
    case 'files':
      return [`${element}.setInputFiles(${list(action.paths.map(literal))})`];
    case 'assert':
      return [`${dialect.expect}(${element?.replace(/^\((await .*)\)$/, '$1') ?? tab}).${matcher(action, subject)}`];
  }
}
