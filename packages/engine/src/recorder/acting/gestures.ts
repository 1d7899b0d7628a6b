import type { SuggestOptions } from '../../suggest/suggest.js';
import { localName } from '../../tree/dom.js';
import type { StepEffects } from '../asserting/step-effects.js';
import type { Action, Choice, Message } from '../messages.js';
import { newId } from '../watching/element-ids.js';
import { optionsFor } from '../watching/locators.js';
import type { Watch } from '../watching/watch.js';
import type { LeadUp, LeadUps } from './lead-up.js';

/** One press of a button, or a run of keys, with the selectors that its element had before the page heard of it. */
export interface Gesture {
  id: string;
  element: Element;
  choices: Choice[];
  /** Until the host has been told of it. */
  leadUp?: LeadUp;
  /** The last thing that the host was told of it. */
  told?: Action['kind'];
}

export class Gestures {
  current?: Gesture;
  /** Each runs before a gesture begins, to finish what is left of the last. */
  readonly closers: (() => void)[] = [];

  constructor(
    private readonly watch: Watch,
    private readonly leadUps: LeadUps,
    private readonly effects: StepEffects,
    private readonly send: (message: Message) => void,
  ) {}

  begin(element: Element, by: 'pointer' | 'key' | 'text', given?: Choice[], options?: SuggestOptions): Gesture {
    const { appearances, paths, locators, visibility } = this.watch;
    appearances.look();
    for (const close of this.closers) close();
    const isPage = by === 'key' && /^(html|body)$/.test(localName(element));
    const choices = given ?? (isPage ? [] : paths.again(element, this.current));
    locators.add(choices, options);
    const leadUp = this.leadUps.to(element, choices, by === 'pointer');
    // The element itself can be waited for only once a hover or a scroll has brought it.
    for (const wait of this.effects.begin(element, choices, by === 'key'))
      leadUp.steps.splice(wait.choices === choices ? leadUp.steps.length : 0, 0, wait);
    for (const step of leadUp.steps) locators.add(step.choices, optionsFor(step.action));
    // A click can hide things by style alone, as with `:checked`.
    if (by === 'pointer') visibility.sweep();
    this.current = { id: newId(), element, choices, leadUp };
    return this.current;
  }

  /** Input also comes with no press: by autofill, dictation or a drop. */
  on(element: Element): Gesture {
    return this.current?.element === element ? this.current : this.begin(element, 'text');
  }

  /** The page may answer again from now on. */
  goOn(): void {
    this.effects.goOn();
  }

  /** Says what the gesture is, in place of anything that was said of it before. */
  tell(gesture: Gesture, action: Action, notes?: string[]): void {
    const { id, element, choices, leadUp } = gesture;
    gesture.told = action.kind;
    gesture.leadUp = undefined;
    leadUp?.commit();
    this.send({
      kind: 'act',
      action,
      choices,
      notes,
      leadUp: leadUp?.steps ?? [],
      element: this.watch.ids.of(element),
      gesture: id,
    });
  }
}
