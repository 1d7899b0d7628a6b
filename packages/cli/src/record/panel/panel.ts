/** Shows a recording in the panel, and does what the panel orders. */
import type { Choice } from '@ariapath/engine/recorder';
import { hideUrlSecrets } from '@ariapath/engine/secrets';
import type { Variables } from '@ariapath/engine/syntax';
import type { Session } from '../../session/browser.js';
import type { Recording } from '../recording.js';
import type { Script } from '../script.js';
import { isAssertion, type Step } from '../step.js';
import type { Offered, Watcher } from '../watch/watcher.js';
import { checkEdit, find } from './find.js';
import type { Order, ShownStep } from './messages.js';
import { openPanel, type PanelWindow } from './window.js';

const meaningOf = ({ action, choices }: Step): string => JSON.stringify([action, choices?.[0]?.selector]);

export class Panel {
  readonly finished: Promise<void>;
  private finish!: () => void;
  private window?: PanelWindow;
  private found = '';
  private typed = '';
  private offers = new Map<string, Offered>();
  private edited?: { id: number; check: ShownStep['check'] };
  /** The step after which Finish was pressed, and answered with an offer of assertions. */
  private offeredAfter?: number;

  constructor(
    private readonly session: Session,
    private readonly recording: Recording,
    private readonly watcher: Watcher,
    private readonly about: { title: string; variables: Variables },
  ) {
    this.finished = new Promise((resolve) => {
      this.finish = resolve;
    });
  }

  async open(): Promise<void> {
    this.window = await openPanel(this.session, (order) => this.obey(order));
  }

  async close(): Promise<void> {
    await this.window?.close();
  }

  show({ steps, code, secrets }: Script): void {
    const { watcher, recording, found, edited } = this;
    const all = recording.steps;
    const accepted = all.slice(all.findLastIndex(({ action }) => action.kind !== 'assert') + 1).map(meaningOf);
    const open = [...watcher.offers, ...this.urlOffer()].filter(({ step }) => !accepted.includes(meaningOf(step)));
    this.offers = new Map(open.map((offer) => [secrets.hide(offer.label), offer]));
    this.window?.show({
      mode: watcher.mode,
      title: this.about.title,
      steps: steps.map(({ step: { id = 0, choices = [], target }, statements, warnings }) => ({
        id,
        statements,
        warnings,
        selectors: statements.length ? choices.map((choice) => secrets.selector(choice.selector)) : [],
        chosen: choices.findIndex((choice) => choice.selector === target?.selector),
        check:
          edited?.id === id && edited.check ? { ...edited.check, text: secrets.hide(edited.check.text) } : undefined,
      })),
      code,
      offers: [...this.offers.keys()],
      notice: secrets.hide(watcher.notice),
      canRestore: recording.canRestore,
      canSnapshot: this.session.host.name === 'playwright',
      offersAssertion: this.offeredAfter !== undefined && this.offeredAfter === this.uncheckedStep()?.id,
      found: secrets.hide(found),
    });
  }

  /** The last step that changes the page, unless an assertion follows it. */
  private uncheckedStep(): Step | undefined {
    const last = this.recording.steps.findLast(
      (step) => isAssertion(step) || !/^(assert|skip|close)$/.test(step.action.kind),
    );
    return last?.id && !isAssertion(last) ? last : undefined;
  }

  private urlAssertion(): Step | undefined {
    const tab = this.watcher.front;
    return tab && { tab: tab.number, action: { kind: 'assert', that: 'url', url: tab.navigations.url } };
  }

  private urlOffer(): Offered[] {
    const { front, urlBeforeStep, mode } = this.watcher;
    const [step, url] = [this.urlAssertion(), front?.navigations.url];
    if (!step || !url || !urlBeforeStep || url === urlBeforeStep || mode === 'paused') return [];
    return [{ label: `The URL is ${hideUrlSecrets(url).replace(/^\w+:\/\/[^/]*/, '')}`, step }];
  }

  private obey(order: Order): void {
    const { recording, watcher } = this;
    if (order.kind === 'end') this.finish();
    else if (order.kind === 'finish') this.offerOrFinish();
    else if (order.kind === 'mode') watcher.setMode(order.mode);
    else if (order.kind === 'find') void this.find(order.selector);
    else if (order.kind === 'edit') void this.edit(order.id, order.selector);
    else
      watcher.enqueue((time) => {
        const assertion =
          order.kind === 'accept'
            ? this.offers.get(order.label)?.step
            : order.kind === 'assert-url' && this.urlAssertion();
        if (assertion) recording.add(assertion, time);
        else if (order.kind === 'delete') recording.delete(order.id);
        else if (order.kind === 'restore') recording.restore();
        else if (order.kind === 'choose') {
          const choice = this.stepWith(order.id)?.choices?.[order.index];
          // Only the first choice has been run through Playwright.
          if (choice && !choice.locator && watcher.settings.locators === 'playwright')
            void this.edit(order.id, choice.selector, choice);
          else if (choice) recording.choose(order.id, choice);
          this.edited = undefined;
        }
      });
  }

  private stepWith(id: number): Step | undefined {
    return this.recording.all.find((step) => step.id === id);
  }

  /** The offer is made once for a step, so a second Finish ends the recording even if the page hangs. */
  private offerOrFinish(): void {
    const id = this.uncheckedStep()?.id;
    if (id === undefined || id === this.offeredAfter) this.finish();
    else {
      this.offeredAfter = id;
      this.watcher.setMode('recording');
      void this.watcher.drain();
    }
  }

  private async find(typed: string): Promise<void> {
    this.typed = typed;
    const found = await find(this.session.host, this.watcher.front?.documents, typed, this.about.variables);
    if (typed === this.typed) this.watcher.enqueue(() => Object.assign(this, { found }));
  }

  private async edit(id: number, typed: string, known?: Choice): Promise<void> {
    const { watcher, recording } = this;
    const step = this.stepWith(id);
    if (!step) return;
    const place = { documents: watcher.documentsOf(step.tab), routes: watcher.routes };
    const { target, text } = await checkEdit(this.session.host, place, step, typed, this.about.variables);
    watcher.enqueue(() => {
      const locator = target?.locator && {
        ...target.locator,
        warningDetails: [...(known?.warningDetails ?? []), ...target.locator.warningDetails],
      };
      if (target) recording.choose(id, { ...target, ...known, locator });
      this.edited = { id, check: { isAccepted: target !== undefined, text } };
    });
  }
}
