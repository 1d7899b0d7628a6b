/** Tells the host what the last step has changed: the assertions on offer, and for `--check` the tree. */
import type { StepEffects } from './asserting/step-effects.js';
import type { Message, Offer } from './messages.js';
import { optionsFor } from './watching/locators.js';
import { viewOf } from './watching/view.js';
import type { Watch } from './watching/watch.js';

export class Reports {
  /** A later report, or the next step, makes one that is under way needless. */
  private round = 0;

  constructor(
    private readonly watch: Watch,
    private readonly effects: StepEffects,
    private readonly sendsViews: boolean,
    private readonly post: (message: Message) => void,
    private readonly onReport: () => void,
  ) {}

  soon(): void {
    this.watch.timing.soon(this.now, 'report');
  }

  endStep(): void {
    this.round++;
    this.sendView();
  }

  /** Each offer is made in a task of its own, so that the page's input comes in between. */
  readonly now = async (): Promise<void> => {
    const { timing, signal, locators } = this.watch;
    if (signal.aborted) return;
    const round = ++this.round;
    this.onReport();
    this.sendView();
    const offers: Offer[] = [];
    for (const make of this.effects.offers()) {
      await new Promise<void>((resolve) => timing.afterEvent(resolve));
      if (round !== this.round) return;
      for (const offer of make())
        offers.push({ ...offer, choices: locators.add(offer.choices, optionsFor(offer.action)) });
    }
    this.post({ kind: 'offers', offers });
  };

  private sendView(): void {
    if (this.sendsViews) this.post({ kind: 'view', view: viewOf(this.watch) });
  }
}
