/** A run of typing in one field. It is a `fill` for as long as setting the value would have the same effect. */
import { matchesCss } from '../../tree/dom.js';
import type { Fill, Stroke } from '../messages.js';
import type { Handlers } from '../watching/handlers.js';
import { contentOf } from './fields.js';
import type { Gesture } from './gestures.js';

/** A listener further out serves many fields, mostly for shortcuts. If it does more, that shows in how the page reacts. */
function isKeyDriven(field: Element, handlers: Handlers): boolean {
  if (!matchesCss(field, 'input, textarea') || matchesCss(field, '[readonly]')) return true;
  return handlers.has(field, 'keyup|keypress|beforeinput');
}

export class TypingRun {
  needsKeys: boolean;
  /** Something has changed the value that no key can stand for, such as autofill. */
  needsValue = false;
  isEdited = false;
  readonly notes = new Set<string>();
  private readonly strokes: Stroke[] = [];
  private readonly wasEmpty: boolean;

  constructor(
    readonly gesture: Gesture,
    handlers: Handlers,
  ) {
    this.needsKeys = isKeyDriven(gesture.element, handlers);
    this.wasEmpty = contentOf(gesture.element) === '';
  }

  add(stroke: Stroke): void {
    const last = this.strokes.at(-1);
    if (last && 'type' in last && 'type' in stroke) last.type += stroke.type;
    else this.strokes.push({ ...stroke });
  }

  action(secrecy: Pick<Fill, 'isSecret' | 'pin'>): Fill {
    const value = contentOf(this.gesture.element);
    const fill: Fill = { kind: 'fill', value, wasEmpty: this.wasEmpty, ...secrecy };
    if (!this.needsKeys || this.needsValue) return fill;
    // The keys of a password would spell it out, slips and all.
    const anew: Stroke[] = [
      ...(this.wasEmpty ? [] : [{ press: 'ControlOrMeta+a' }]),
      value ? { type: value } : { press: 'Delete' },
    ];
    return { ...fill, strokes: secrecy.isSecret ? anew : this.strokes };
  }
}
