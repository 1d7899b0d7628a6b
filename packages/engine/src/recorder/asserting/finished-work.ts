/** A person who saw "Saving…" become "Saved" before going on has waited for that, whether or not the text has a role. */
import { outcomeOf } from '../../meaning/progress.js';
import { normalize } from '../../syntax/text.js';
import { childElements, isText, textContent } from '../../tree/dom.js';
import type { PageStep } from '../messages.js';
import { holds, isShown } from '../watching/geometry.js';
import { holderOf } from '../watching/mutations.js';
import type { Watch } from '../watching/watch.js';
import type { Assertions } from './assertions.js';

const formerTextIn = ({ oldValue, removedNodes: [node], type }: MutationRecord): string | undefined =>
  type === 'characterData' ? (oldValue ?? undefined) : node && isText(node) ? node.data : undefined;

export class FinishedWork {
  private last?: { element: Element; words: string; time: number };

  constructor(
    private readonly watch: Watch,
    private readonly assertions: Assertions,
  ) {
    watch.mutations.on((records) => records.forEach(this.note));
  }

  private readonly note = (record: MutationRecord): void => {
    const was = formerTextIn(record);
    const element = was && holderOf(record);
    if (!element || childElements(element).length || (element as HTMLElement).isContentEditable) return;
    const words = outcomeOf(normalize(was), normalize(textContent(element)));
    if (words) this.last = { element, words, time: this.watch.timing.now() };
  };

  /** A wait for the work that has ended since then, unless it is told inside an element that the replay waits for anyway. */
  waitSince(time: number, awaited: Element[]): PageStep | undefined {
    const { last, watch } = this;
    if (!last || last.time < time || awaited.some((each) => holds(each, last.element))) return undefined;
    const { element, words } = last;
    if (!isShown(element) || !textContent(element).includes(words) || watch.causes.isIncidental(element))
      return undefined;
    const isSound = (step: PageStep | string): step is PageStep =>
      typeof step !== 'string' && step.choices[0]?.warnings.length === 0;
    const byPlace = this.assertions.says(element, words);
    if (isSound(byPlace)) return byPlace;
    const byText = this.assertions.make('visible', element);
    return isSound(byText) && byText.choices[0].selector.includes(words) ? byText : undefined;
  }
}
