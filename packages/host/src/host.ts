/** What the adapters share is written against these shapes, which Playwright's and Puppeteer's objects both have. */
import type { Found, LocatorCall } from '@ariapath/engine/playwright-code';
import type { Registration } from './registration.js';

export interface HostElement {
  contentFrame(): Promise<HostFrame | null>;
  dispose(): Promise<void>;
}

export interface HostFrame {
  evaluate(source: string): Promise<unknown>;
  frameElement(): Promise<HostElement | null>;
  parentFrame(): HostFrame | null;
  page(): HostPage;
}

export interface HostPage {
  mainFrame(): HostFrame;
  frames(): HostFrame[];
  isClosed(): boolean;
}

/** A document, or an element in it. */
export interface Place<Frame extends HostFrame = HostFrame, Element extends HostElement = HostElement> {
  frame: Frame;
  element?: Element;
  /** Lets go of a handle that was made for this place. */
  release?(): Promise<void>;
}

/** `script[method](elements, ...args)`, in a page. The call is synchronous there, and its arguments are JSON. */
export interface PageCall {
  /** An expression that makes an object. Each document evaluates it once. */
  script: string;
  method: string;
  args?: unknown[];
}

/** Where the hosts differ. */
export interface Host<
  Page extends HostPage = HostPage,
  Frame extends HostFrame = HostFrame,
  Element extends HostElement = HostElement,
> {
  readonly name: 'playwright' | 'puppeteer';
  /** What the page's engine is made with. */
  registration(): Registration;
  /** The selector as the host's own methods take it. */
  withPrefix(selector: string): string;
  /** Whether any part of a selector in the host's syntax is ours. */
  isOurs(selector: string): boolean;
  /** The element that a locator or handle stands for, or `undefined` if the value is neither. */
  elementPlace(target: object, timeout: number): Promise<Place<Frame, Element> | undefined>;
  /** The tabs of a context, or of a page's context, in opening order. */
  tabs(pageOrContext: object): Promise<Page[]>;
  /** The default time-out that the user has set for any of the host's objects. */
  defaultTimeout(anchor: unknown): number | undefined;
  /** Keeps the calls that `work` makes out of traces, reports and the observer. */
  quietly<Result>(anchor: unknown, work: () => Promise<Result>): Promise<Result>;
  /** Where the place's element stands among the matches of one of Playwright's own locators. */
  runLocator?(calls: LocatorCall[], place: Place<Frame, Element>, scope?: Place<Frame, Element>): Promise<Found>;
  /** Runs in the isolated world of the host's selectors, which no script of the page can reach. The result is JSON. */
  call(frame: Frame, elements: Element[], call: PageCall): Promise<unknown>;
  callForElement(frame: Frame, elements: Element[], call: PageCall): Promise<Element | null>;
}

export const has = (value: unknown, method: string): boolean =>
  typeof Reflect.get(Object(value), method) === 'function';

export const disposeQuietly = async (handle: { dispose(): Promise<void> } | null | undefined): Promise<void> =>
  handle?.dispose().catch(() => {});
