/** A person who saw "Saving…" become "Saved" before going on has waited for that, whether or not the text has a role. */
import { outcomeOf, tellsOfWork } from '../../meaning/progress.js';
import { normalize } from '../../syntax/text.js';
import { childElements, isText, textContent } from '../../tree/dom.js';
import type { PageStep } from '../messages.js';
import { holds, isShown } from '../watching/geometry.js';
import { holderOf } from '../watching/mutations.js';
import type { Watch } from '../watching/watch.js';
import type { Assertions } from './assertions.js';

/** Each that is tried as a wait costs two suggestions. */
const MAX_TRIED = 2;

const formerTextIn = ({ oldValue, removedNodes: [node], type }: MutationRecord): string =>
  normalize(type === 'characterData' ? (oldValue ?? '') : node && isText(node) ? node.data : '');

const isSound = (step: PageStep | string): step is PageStep =>
  typeof step !== 'string' && step.choices[0]?.warnings.length === 0;

export class FinishedWork {
  /** Since the last step: what each element said while it was at work, and when it last changed. */
  private readonly told = new Map<Element, { text: string; time: number }>();

  constructor(
    private readonly watch: Watch,
    private readonly assertions: Assertions,
  ) {
    watch.mutations.on((records) => {
      for (const record of records) this.note(record);
    });
  }

  /** A wait for the work that has ended since then, unless it is told inside an element that the replay waits for anyway. */
  takeWait(since: number | undefined, awaited: Element[]): PageStep | undefined {
    const late = [...this.told].filter(([, { time }]) => since !== undefined && time >= since);
    this.told.clear();
    const ended = late.flatMap(([element, { text }]) => {
      const words = outcomeOf(text, normalize(textContent(element)));
      const counts = words && isShown(element) && !this.watch.causes.isIncidental(element);
      return counts && !awaited.some((each) => holds(each, element)) ? { element, words } : [];
    });
    for (const { element, words } of ended.slice(-MAX_TRIED).reverse()) {
      const byPlace = this.assertions.says(element, words);
      if (isSound(byPlace)) return byPlace;
      const byText = this.assertions.make('visible', element);
      if (isSound(byText) && byText.choices[0].selector.includes(words)) return byText;
    }
    return undefined;
  }

  private note(record: MutationRecord): void {
    const was = formerTextIn(record);
    const element = was ? holderOf(record) : undefined;
    const text = element && (tellsOfWork(was) ? was : this.told.get(element)?.text);
    if (!text || childElements(element).length || (element as HTMLElement).isContentEditable) return;
    this.told.set(element, { text, time: this.watch.timing.now() });
  }
}
