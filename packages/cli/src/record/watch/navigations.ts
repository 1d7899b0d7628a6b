/** Tells the navigations that a page makes from those that a person makes with the address bar or the toolbar. */
import type { Protocol } from '../../session/protocol.js';
import type { Load } from '../step.js';

interface Listener {
  /** A new document, which the test must wait for. The page asked for it at `time`. */
  byPage(load: Load, time: number): void;
  withinDocument(url: string): void;
  byPerson(url: string, isReload: boolean): void;
}

const withoutHash = (url: string): string => url.split('#')[0];

export class Navigations {
  /** The address that the page asked for. */
  private requested?: string;
  private startTime = 0;
  private isTraversing = false;
  /** What the browser began to load, whoever asked for it. */
  private started?: { url: string; navigationType: string };

  constructor(
    /** The tab's address now. */
    public url: string,
    private readonly listener: Listener,
  ) {}

  expectTraversal(): void {
    this.isTraversing = true;
  }

  /** `main` is the id of the tab's main frame. */
  follow(session: Protocol, main: string): void {
    session.on('Page.frameRequestedNavigation', ({ frameId, url, disposition }) => {
      if (frameId === main && disposition === 'currentTab') this.requested = withoutHash(url);
    });
    session.on('Page.frameStartedNavigating', (event) => {
      if (event.frameId === main) Object.assign(this, { started: event, startTime: performance.now() });
    });
    session.on('Page.frameNavigated', ({ frame }) => {
      if (frame.id === main) this.arrive(frame.url + (frame.urlFragment ?? ''), true, !frame.unreachableUrl);
    });
    session.on('Page.navigatedWithinDocument', ({ frameId, url }) => {
      if (frameId !== main) return;
      // A page may rewrite its address while the next document is on its way.
      if (/samedocument/i.test(this.started?.navigationType ?? '')) this.arrive(url, false, true);
      this.url = url;
      this.listener.withinDocument(url);
    });
  }

  private arrive(to: string, isNewDocument: boolean, isLoaded: boolean): void {
    const { started, requested, isTraversing, url: from } = this;
    Object.assign(this, { url: to, started: undefined, requested: undefined, isTraversing: false });
    if (!started || !isLoaded) return;
    const { url, navigationType } = started;
    const isByPage = navigationType.startsWith('history') ? isTraversing : requested === withoutHash(url);
    if (!isByPage) this.listener.byPerson(url, navigationType.startsWith('reload'));
    else if (isNewDocument) this.listener.byPage({ from, to }, this.startTime);
  }
}
