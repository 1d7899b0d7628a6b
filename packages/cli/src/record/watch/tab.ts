/** Feeds a recording with what a tab does as a whole: navigations, dialogs, downloads, opening and closing. */
import type { Recording } from '../recording.js';
import type { Step } from '../step.js';
import type { Documents } from './documents.js';
import { Navigations } from './navigations.js';
import type { Tunnel } from './tunnel.js';

export interface Feed {
  recording: Recording;
  /** Runs a change in its turn. */
  enqueue(change: (time: number) => unknown): void;
  /** Adds a step that the person took in the browser's own controls. */
  add(step: Step, time: number): void;
}

const isPageAddress = (url: string): boolean => /^(https?|file|data):/.test(url);

export class Tab {
  readonly navigations: Navigations;
  closesItself = false;
  isClosed = false;
  /** Its first navigation is in the test already, as the first step or as what a step opened. */
  private skipsNavigation: boolean;
  private hasNavigated: boolean;

  constructor(
    readonly number: number,
    readonly documents: Documents,
    url: string,
    private readonly feed: Feed,
  ) {
    const { recording } = feed;
    this.skipsNavigation = number === 0 && recording.url !== undefined;
    this.hasNavigated = number === 0 && recording.url === undefined;
    this.navigations = new Navigations(url, {
      byPage: (load, time) => this.navigate(() => recording.loaded(number, load, time)),
      withinDocument: (to) => feed.enqueue(() => recording.rewroteAddress(number, to)),
      byPerson: (to, isReload) =>
        this.navigate((time) => {
          if (isPageAddress(to))
            feed.add({ tab: number, action: isReload ? { kind: 'reload' } : { kind: 'goto', url: to } }, time);
        }),
    });
  }

  /** It resolves when the tab has closed. */
  async follow(session: Tunnel, opener?: Tab): Promise<void> {
    const { number, feed } = this;
    const { recording } = feed;
    if (opener)
      feed.enqueue((time) => {
        this.skipsNavigation = recording.opened(number, opener.number, time);
      });
    this.navigations.follow(session, this.documents.mainId);
    session.on('Page.javascriptDialogClosed', ({ result, userInput }) =>
      feed.enqueue((time) => recording.answered(number, { isAccepted: result, text: userInput }, time)),
    );
    session.on('Page.downloadWillBegin', () =>
      feed.enqueue((time) =>
        this.hasNavigated ? recording.downloaded(number, time) : recording.openedNothing(number),
      ),
    );
    await session.closed;
    this.isClosed = true;
    const isInTest = (): boolean => recording.steps.some((step) => step.tab === number || step.opensTab === number);
    feed.enqueue(
      (time) => !this.closesItself && isInTest() && feed.add({ tab: number, action: { kind: 'close' } }, time),
    );
  }

  private navigate(work: (time: number) => void): void {
    this.feed.enqueue((time) => {
      if (!this.skipsNavigation) work(time);
      this.skipsNavigation = false;
      this.hasNavigated = true;
    });
  }
}
