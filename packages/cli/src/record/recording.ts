/** Turns what a person does, event by event, into the steps of a test. */
import { type Choice, LIMITS, type View } from '@ariapath/engine/recorder';
import { isNeedless, withoutNeedless } from './needless.js';
import type { Answer, Load, Step } from './step.js';

const withoutQuery = (url: string): string => url.replace(/[?#].*/, '');

export class Recording {
  /** With those that are left out of the test. */
  readonly all: Step[] = [];
  isPaused = false;
  private lastTime = 0;
  private count = 0;
  private readonly deleted: Step[][] = [];

  /** With no address, the recording starts on a page that is open already. */
  constructor(readonly url?: string) {
    if (url === undefined) this.count = 1;
    else this.add({ tab: 0, action: { kind: 'goto', url } }, 0);
  }

  get steps(): Step[] {
    return withoutNeedless(this.all.filter(({ isLeftOut }) => !isLeftOut));
  }

  get canRestore(): boolean {
    return this.deleted.length > 0;
  }

  /** What is said of a gesture replaces what was said of it before. */
  add(given: Step, time: number): void {
    this.lastTime = time;
    const earlier = given.gesture && this.all.findLast(({ gesture }) => gesture === given.gesture);
    // Typing may go on after its step was deleted, or through a pause.
    if (earlier && Boolean(earlier.isLeftOut) === this.isPaused) {
      Object.assign(earlier, { action: given.action, notes: given.notes });
      return;
    }
    const last = this.steps.at(-1)?.action;
    if (this.isPaused && !(last?.kind === 'skip' && last.what === 'paused'))
      this.all.push({ id: this.count++, tab: given.tab, action: { kind: 'skip', what: 'paused' } });
    this.all.push({ ...given, id: this.count++, isLeftOut: this.isPaused });
  }

  /** The step that opens the page has the id 0, and stays. */
  delete(id: number): void {
    const steps = id ? this.withNeedless(id) : [];
    for (const step of steps) step.isLeftOut = true;
    if (steps.length) this.deleted.push(steps);
  }

  /** Takes back the last deletion. */
  restore(): void {
    for (const step of this.deleted.pop() ?? []) step.isLeftOut = false;
  }

  /** Gives a step one of its selectors, or one that the person wrote. */
  choose(id: number, target: Choice): void {
    for (const step of this.withNeedless(id)) {
      const others = step.choices ?? [];
      const isKnown = others.some(({ selector }) => selector === target.selector);
      Object.assign(step, { target, choices: isKnown ? others : [target, ...others] });
    }
  }

  /** An element has turned out to change by itself, so a replay would wait in vain for what it showed. */
  dropWaitsOn(elements: string[]): void {
    for (const step of this.all)
      if (step.action.kind === 'assert' && step.action.isWait && elements.includes(step.element ?? ''))
        step.isLeftOut = true;
  }

  /** Closing the window closes each tab, which is the end and no step. */
  dropLastCloses(): void {
    while (this.all.at(-1)?.action.kind === 'close') this.all.pop();
  }

  /** The page went to another document by itself. `time` is when it asked to, since a server may take any time. */
  loaded(tab: number, { from, to }: Load, time: number): void {
    const cause = this.causeIn(tab, time);
    if (cause) cause.loads = { from: cause.loads?.from ?? from, to };
  }

  /** The page changed its address within the document. */
  rewroteAddress(tab: number, url: string): void {
    const last = this.all.findLast(({ action }) => action.kind !== 'assert');
    if (!last?.loads || last.tab !== tab || last.loads.to === url) return;
    const { from, to } = last.loads;
    last.loads = withoutQuery(to) === withoutQuery(url) ? { from, to, isRewritten: true } : { from, to: url };
  }

  downloaded(tab: number, time: number): void {
    const cause = this.causeIn(tab, time);
    if (cause) cause.downloads = true;
  }

  /** Whether a step opened the tab. If none did, the test has to open it itself. */
  opened(tab: number, opener: number, time: number): boolean {
    const cause = this.causeIn(opener, time);
    if (!cause || cause.opensTab) return false;
    cause.opensTab = tab;
    return true;
  }

  /** The tab that a step opened was only the way to a download. */
  openedNothing(tab: number): void {
    const cause = this.all.find(({ opensTab }) => opensTab === tab);
    if (cause)
      Object.assign(cause, {
        opensTab: undefined,
        notes: ['This starts a download in a new tab, which the test does not wait for.'],
      });
  }

  /** A dialog or a file chooser may stand open for any time. */
  answered(tab: number, answer: Answer | { files: string[]; notes: string[] }, time: number): void {
    const cause = this.all.findLast((step) => step.tab === tab && !/^(skip|assert)$/.test(step.action.kind));
    if (cause && 'files' in answer) Object.assign(cause, answer);
    else if (cause && 'text' in answer) cause.answers = [...(cause.answers ?? []), answer];
    this.lastTime = time;
  }

  saw(tab: number, views: View[]): void {
    const last = this.all.at(-1);
    if (!last || (last.opensTab ?? last.tab) !== tab) return;
    const live = views.flatMap(({ lines }) => lines.flatMap(([text, kind]) => (kind === 'live' ? [text] : [])));
    Object.assign(last, { views, announced: [...new Set([...(last.announced ?? []), ...live])] });
  }

  /** The step, after the clicks that it stands for. */
  private withNeedless(id: number): Step[] {
    const kept = this.all.filter(({ isLeftOut }) => !isLeftOut);
    const end = kept.findIndex((step) => step.id === id);
    let start = end;
    while (start > 0 && kept[end].action.kind === 'fill' && isNeedless(kept, start - 1)) start--;
    return end < 0 ? [] : kept.slice(start, end + 1);
  }

  private causeIn(tab: number, time: number): Step | undefined {
    const last = this.all.findLast(({ action }) => action.kind !== 'assert');
    const isCause = last?.tab === tab && time - this.lastTime < LIMITS.navigation;
    return isCause && !/^(goto|reload|skip|close)$/.test(last.action.kind) ? last : undefined;
  }
}
