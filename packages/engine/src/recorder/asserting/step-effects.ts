/** What follows a step. It is offered as assertions, and the next step waits for what came late, as the person did. */
import { labelFor } from '../../explain/describe.js';
import { normalize } from '../../syntax/text.js';
import { localName, textContent } from '../../tree/dom.js';
import { isTyped } from '../acting/fields.js';
import type { Assertion, Choice, Message, Offer, PageStep } from '../messages.js';
import { isFragile } from '../watching/current-paths.js';
import { holds, isShown } from '../watching/geometry.js';
import { holderOf } from '../watching/mutations.js';
import { SelfUpdating } from '../watching/self-updating.js';
import { Slides } from '../watching/slides.js';
import type { Watch } from '../watching/watch.js';
import { type Assertions, stateOf } from './assertions.js';
import { type Change, changesBetween } from './changes.js';
import { waitForChoices } from './field-choices.js';
import { FinishedWork } from './finished-work.js';
import type { Outline, Snapshot } from './outline.js';
import { RemovedElements } from './removed-elements.js';

const MAX_OFFERS = 5;
/** Each change that is tried as a wait costs a suggestion. */
const MAX_TRIED = 4;

const isUsable = (step: PageStep | string): step is PageStep => typeof step !== 'string' && step.choices.length > 0;

const stateText = (state: Assertion): string =>
  state.that === 'attribute' ? `has ${state.name}="${state.value}"` : `is ${state.that}`;

const isFedBy = ({ kind, content }: Change, holder: Element): boolean =>
  content !== undefined && (kind === 'said' ? holds(content, holder) : content === holder);

export class StepEffects {
  private start: Snapshot = { time: 0, notables: new Map(), lists: new Map() };
  /** Once the page has had time to answer at once. A document that has just loaded has no step to answer. */
  private answered?: Snapshot;
  private timely = new Set<Element>();
  private subject?: { element: Element; state: string };
  /** What came earlier in a step that has gone on since, as typing does. */
  private came: Element[] = [];
  private readonly waited: { id: string; change: Change; time: number }[] = [];
  private readonly removed: RemovedElements;
  private readonly slides: Slides;
  private readonly finishedWork: FinishedWork;
  private readonly selfUpdating: SelfUpdating<Element>;

  constructor(
    private readonly watch: Watch,
    private readonly outline: Outline,
    private readonly assertions: Assertions,
    send: (message: Message) => void,
  ) {
    this.removed = new RemovedElements(watch);
    this.slides = new Slides(watch.timing, watch.mutations);
    this.finishedWork = new FinishedWork(watch, assertions);
    this.selfUpdating = new SelfUpdating(watch.timing, (holder, since) => {
      const vain = this.waited.filter(({ change, time }) => time >= since && isFedBy(change, holder));
      if (vain.length) send({ kind: 'self-updating', elements: vain.map(({ id }) => id) });
    });
    watch.mutations.on((records) => {
      for (const record of records) {
        const holder = (record.addedNodes.length > 0 || record.type === 'characterData') && holderOf(record);
        // Tooltips and dialogs come and go in the body, which makes it no feed.
        if (holder && holder !== document.body && !watch.appearances.scrolled.size) this.selfUpdating.note(holder);
      }
    });
  }

  /** A step is about to begin on this element. It gives what the replay must wait for first. */
  begin(element: Element, choices: Choice[], isKey: boolean): PageStep[] {
    const now = this.outline.snapshot();
    this.removed.note(this.start.time);
    const waits = this.waits(now, element, choices, isKey);
    if (isKey && !waits.length && isTyped(element) && element === this.subject?.element)
      waits.push(...[waitForChoices(this.watch, this.assertions, element, this.cameInStep())].filter(isUsable));
    const awaited = waits.flatMap((wait) => this.watch.ids.element(wait.element ?? '') ?? []);
    const finished = this.finishedWork.takeWait(this.answered?.time, [element, ...awaited]);
    if (finished) waits.push(finished);
    waits.push(...this.waitsForLookAlikes(element, choices, waits.length > 0));
    const isReplacement =
      this.removed.replacedCopy(element, this.start.time) && !this.watch.causes.isIncidental(element);
    // Keys and `fill` reach their element wherever it is.
    const mayMove = this.slides.begin(element) && !isKey && !isTyped(element);
    this.goOn();
    Object.assign(this, { start: now, timely: new Set(), came: [] });
    this.subject = { element, state: stateText(stateOf(element)) };
    const steps: PageStep[] = waits.map((step) => ({
      ...step,
      action: { ...(step.action as Assertion), isWait: true },
    }));
    return (isReplacement || mayMove) && choices[0] ? [...steps, { action: { kind: 'settle' }, choices }] : steps;
  }

  /** The step goes on, and the page may answer again. */
  goOn(): void {
    this.came = this.cameInStep();
    this.answered = undefined;
    this.watch.appearances.step();
    this.slides.lookSoon();
    this.watch.timing.step(() => {
      this.answered = this.outline.snapshot();
    });
  }

  /** The assertion of an offer is made only when the next task asks for it, since each costs a suggestion. */
  offers(): (() => Offer[])[] {
    const changes = this.changes(this.start, this.outline.snapshot());
    if (this.watch.timing.isEffectOfStep()) this.timely = new Set(changes.map(({ element }) => element));
    const { element, state } = this.subject ?? {};
    const after = element?.isConnected && stateText(stateOf(element));
    if (element && after && after !== state) {
      const label = `${labelFor(this.watch.engine.node(element))} ${after}`;
      changes.push({ kind: 'said', element, label, step: () => this.assertions.make('state', element) });
    }
    return changes
      .filter(({ label }) => label)
      .slice(0, MAX_OFFERS)
      .map(
        ({ label, step }) =>
          () =>
            [step()].filter(isUsable).map((each) => ({ ...each, label })),
      );
  }

  private cameInStep(): Element[] {
    const { appearances, causes, visibility } = this.watch;
    const own = appearances.recent.filter((each) => !causes.triggerOf(each)).map(({ root }) => root);
    return [...this.came, ...own].filter((each) => visibility.isSeen(each));
  }

  private changes(from: Snapshot, to: Snapshot): Change[] {
    const feeds = this.selfUpdating.current();
    const all = changesBetween(from, to, this.watch, this.assertions);
    return all.filter(
      (change) => !feeds.some((holder) => isFedBy(change, holder) || change.element.parentElement === holder),
    );
  }

  private waits(now: Snapshot, target: Element, choices: Choice[], isKey: boolean): PageStep[] {
    const { timing, ids } = this.watch;
    // A key goes to the element in focus at once, which a list that is only a little late would miss.
    const from = isKey ? this.start : this.answered;
    const isFresh = from && this.isSelectableSince(target, choices[0], from.time);
    const waitsByItself = isFresh && !isFragile(choices[0]) && localName(target) !== 'body';
    const changes = from && !waitsByItself ? this.changes(from, now) : [];
    const isSteady = ({ kind, element, label }: Change): boolean =>
      (timing.isEffectOfStep() || this.timely.has(element)) &&
      (kind === 'said' ? !/\d/.test(label) : kind !== 'went' || (isKey && !holds(element, target)));
    // A list that is there only for screen readers holds the options around the one that is pointed at.
    const followsPointer = ({ kind, element }: Change): boolean =>
      /^(count|renewed)$/.test(kind) && !isShown(element) && (!isKey || timing.arrivalTime > timing.stepTime);
    for (const change of changes
      .filter((each) => isSteady(each) && !followsPointer(each))
      .reverse()
      .slice(0, MAX_TRIED)) {
      const step = change.step();
      if (!isUsable(step) || step.choices[0].warnings.length) continue;
      const id = ids.fresh(ids.element(step.element ?? '') ?? change.element);
      this.waited.push({ id, change, time: timing.clock.now() });
      return [{ ...step, element: id }];
    }
    return [];
  }

  /** Whether the target came after that time, or got a text then that its selector asks for, as a reused row does. */
  private isSelectableSince(target: Element, choice: Choice | undefined, since: number): boolean {
    const { causes, appearances } = this.watch;
    const isAskedFor = (text: string): boolean => text !== '' && Boolean(choice?.selector.includes(`"${text}`));
    return (
      causes.historyOf(target).some(({ time }) => time >= since) ||
      [...appearances.rewritten].some(
        ([element, time]) => time >= since && holds(target, element) && isAskedFor(normalize(textContent(element))),
      )
    );
  }

  /** Until its look-alikes have gone, the target's selector may match them too, or them alone. */
  private waitsForLookAlikes(target: Element, choices: Choice[], hasWaited: boolean): PageStep[] {
    const { answered, removed, watch } = this;
    const popUp = removed.successor(target);
    const hadOne = popUp || (!hasWaited && answered && removed.hadLookAlike(target, this.start.time, answered.time));
    if (!hadOne || !choices[0] || watch.paths.select(choices[0].selector).length !== 1) return [];
    const isLate =
      popUp && answered && watch.appearances.cameAt(popUp) > answered.time && !watch.causes.isIncidental(popUp);
    const opened = isLate ? [this.assertions.make('visible', popUp)].filter(isUsable) : [];
    return [...opened, { action: { kind: 'assert', that: 'count', count: 1 }, choices }];
  }
}
