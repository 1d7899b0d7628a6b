/** Feeds a recording with what happens in a browser context. */
import type { Act, Choice, Message, Mode, View } from '@ariapath/engine/recorder';
import type { Page } from 'playwright-core';
import { Failure, firstLine } from '../../failure.js';
import type { Session } from '../../session/browser.js';
import type { TargetInfo } from '../../session/protocol.js';
import type { Recording } from '../recording.js';
import { takeSnapshot } from '../snapshot.js';
import type { Step } from '../step.js';
import { type Document, Documents, type Settings } from './documents.js';
import { locateFiles } from './files.js';
import { Routes, stepOf } from './routes.js';
import { Tab } from './tab.js';
import { followTabs } from './tabs.js';
import type { Tunnel } from './tunnel.js';

export interface Offered {
  label: string;
  step: Step;
}

export class Watcher {
  mode: Mode = 'recording';
  offers: Offered[] = [];
  notice = '';
  /** The address of the tab when its last step began. */
  urlBeforeStep?: string;
  onChange = (): void => {};
  readonly routes = new Routes();
  /** It resolves when the last tab has closed, and rejects if a change or `onChange` fails. */
  readonly ended: Promise<void>;
  private end!: { resolve(): void; reject(error: unknown): void };
  private readonly tabs: Tab[] = [];
  private readonly views = new WeakMap<Document, View>();
  /** Changes wait their turn here, since some take a call to the page and order matters. */
  private queue: Promise<void> = Promise.resolve();
  private session!: Session;
  private release?: () => Promise<unknown>;
  private lastActor?: Document;
  private isStopped = false;

  constructor(
    readonly recording: Recording,
    readonly settings: Settings,
  ) {
    this.ended = new Promise((resolve, reject) => {
      this.end = { resolve, reject };
    });
  }

  async watch(session: Session): Promise<void> {
    this.session = session;
    if (this.settings.locators === 'playwright') {
      if (session.host.name !== 'playwright')
        throw new Failure('usage', 'Only Playwright can check its own locators, and Puppeteer drives this browser.');
      const { exposeConsoleApi } = await import('@ariapath/playwright/host');
      await exposeConsoleApi((session.page as unknown as Page).context());
    }
    session.leaveDialogs();
    session.onEnd(() => this.end.resolve());
    this.release = await followTabs(session, async (tab, info) =>
      this.isStopped ? undefined : this.follow(tab, info),
    );
  }

  /** The tab that was used last. */
  get front(): Tab | undefined {
    const open = this.tabs.filter(({ isClosed }) => !isClosed);
    const last = this.recording.all.at(-1);
    return open.find(({ number }) => number === (last?.opensTab ?? last?.tab)) ?? open.at(-1);
  }

  documentsOf(tab: number): Documents | undefined {
    return this.tabs[tab]?.documents;
  }

  setMode(mode: Mode): void {
    this.mode = mode;
    this.notice = '';
    for (const document of this.documents()) document.call('setMode', mode).catch(() => {});
    this.enqueue(() => {
      this.recording.isPaused = mode === 'paused';
      if (mode === 'paused') this.offers = [];
    });
  }

  /** A call to each document comes back after the messages that it sent before. */
  async drain(): Promise<void> {
    await Promise.allSettled(this.documents().map((document) => document.call('report')));
    await this.queue;
  }

  stop(): void {
    this.isStopped = true;
    if (this.tabs.every(({ isClosed }) => isClosed)) this.recording.dropLastCloses();
  }

  /** Takes the recorder out of the pages, which go on without it. */
  async detach(): Promise<void> {
    this.stop();
    await Promise.allSettled(this.documents().map((document) => document.call('stop')));
    await this.release?.();
  }

  enqueue(change: (time: number) => unknown): void {
    const time = performance.now();
    const run = async (): Promise<void> => {
      if (this.isStopped) return;
      await change(time);
      this.onChange();
    };
    this.queue = this.queue.then(run).catch(this.end.reject);
  }

  add(step: Step, time: number): void {
    this.offers = [];
    this.urlBeforeStep = undefined;
    this.recording.add(step, time);
  }

  private documents(): Document[] {
    return this.tabs.flatMap(({ documents }) => documents.all);
  }

  private hear(tab: Tab, message: Message, document: Document): void {
    const { routes, recording } = this;
    const { documents, number } = tab;
    if (message.kind === 'ready' || message.kind === 'approach') routes.take(documents, document);
    if (message.kind === 'ready' && this.mode !== 'recording') document.call('setMode', this.mode).catch(() => {});
    else if (message.kind === 'traverse') tab.navigations.expectTraversal();
    else if (message.kind === 'close') tab.closesItself = true;
    else if (message.kind === 'pointed') this.setMode('recording');
    else if (message.kind === 'notice') this.enqueue(() => Object.assign(this, { notice: message.text }));
    else if (message.kind === 'self-updating') this.enqueue(() => recording.dropWaitsOn(message.elements));
    else if (message.kind === 'act') this.onAct(tab, message, document);
    else if (message.kind === 'view') {
      this.views.set(document, message.view);
      const views = documents.all.flatMap((each) => this.views.get(each) ?? []);
      this.enqueue(() => recording.saw(number, views));
    } else if (message.kind === 'offers') {
      const route = routes.to(documents, document);
      this.enqueue(async () => {
        const isHeard = document === this.lastActor || (message.offers.length > 0 && tab === this.front);
        const frames = isHeard && !recording.isPaused && (await route);
        if (frames)
          this.offers = message.offers.map((offer) => ({ label: offer.label, step: stepOf(offer, number, frames) }));
      });
    }
  }

  private onAct({ documents, number, navigations: { url } }: Tab, act: Act, document: Document): void {
    const { action, gesture } = act;
    const { recording } = this;
    const route = this.routes.to(documents, document);
    const located = action.kind === 'files' && locateFiles(document, gesture, action.paths);
    this.enqueue(async (time) => {
      const [frames, chosen] = [await route, await located];
      Object.assign(this, { lastActor: document, offers: [] }, action.kind !== 'assert' && { urlBeforeStep: url });
      if (chosen && action.kind === 'files') {
        const notes = [...(act.notes ?? []), ...chosen.notes];
        if (action.isFromChooser) return recording.answered(number, { files: chosen.files, notes }, time);
        Object.assign(act, { notes, action: { ...action, paths: chosen.files } });
      }
      const step = { ...stepOf(act, number, frames), gesture };
      if (step.target && action.kind === 'assert' && action.that === 'snapshot')
        action.snapshot = await this.snapshotOf(documents, step.target);
      if ('snapshot' in action && !action.snapshot) return;
      for (const each of act.leadUp) recording.add(stepOf(each, number, frames), time);
      recording.add(step, time);
    });
  }

  /** It is empty, with a notice, if there is none. */
  private async snapshotOf({ mainId }: Documents, { selector }: Choice): Promise<string> {
    const snapshot = await takeSnapshot(this.session, mainId, selector, this.settings.options.variables).catch(
      (error) => {
        this.notice = `No snapshot could be taken: ${firstLine(error)}`;
        return '';
      },
    );
    if (!snapshot) this.notice ||= 'That part of the page has an empty snapshot.';
    return snapshot;
  }

  private follow(session: Tunnel, { targetId, openerId, url }: TargetInfo): Promise<void> {
    const { tabs } = this;
    const isLoaded = !tabs.length && this.recording.url === undefined;
    const documents = new Documents(targetId, this.settings, (message, document) => this.hear(tab, message, document));
    const tab = new Tab(tabs.length, documents, url, this);
    const opener = tabs.find((each) => each.documents.mainId === openerId);
    tabs.push(tab);
    void tab.follow(session, opener).then(() => tabs.every(({ isClosed }) => isClosed) && this.end.resolve());
    return documents.enter(session, isLoaded);
  }
}
