/** Starts a browser with whichever host is installed. */
import type { Host, HostElement, HostPage } from '@ariapath/host';
import type { StorageState } from '@ariapath/host/steps';
import { Failure, firstLine } from '../failure.js';
import type { Invocation } from './arguments.js';
import type { Protocol } from './protocol.js';
import { type Screen, saveStorage } from './settings.js';
import { withPlaywright } from './with-playwright.js';
import { withPuppeteer } from './with-puppeteer.js';

/** What the commands need of a page, which both hosts have. */
export interface Tab extends HostPage {
  goto(url: string, options: { waitUntil: 'domcontentloaded'; timeout: number }): Promise<{ status(): number } | null>;
  $$(selector: string): Promise<HostElement[]>;
  on(event: 'dialog', listener: (dialog: { dismiss(): Promise<void> }) => void): unknown;
}

export interface SessionSettings {
  screen: Screen;
  hasWindow: boolean;
  /** For each action of a replay. */
  timeout?: number;
}

export interface Session {
  host: Host;
  page: Tab;
  screen: Screen;
  /** As a Playwright context has them. */
  baseURL?: string;
  testIdAttribute?: string;
  /** Waits until the page has loaded and fetches no more. */
  idle(timeout: number): Promise<unknown>;
  /** Leaves the dialogs of every tab to the person. */
  leaveDialogs(): void;
  storage(): Promise<StorageState>;
  protocols(): Promise<{ browser: Protocol; page: Protocol }>;
  /** A blank page in a context of its own, which no other page can reach. */
  newWindow(): Promise<Protocol>;
  /** The values of the names that a recorded test uses. */
  testScope(): Promise<Record<string, unknown>>;
  /** The browser has closed or crashed. */
  onEnd(listener: () => void): void;
  close(): Promise<void>;
  /** In a project, once this session is closed: another with the same fixtures. */
  next?(): Promise<Session>;
}

export async function startBrowser(invocation: Invocation): Promise<Session> {
  const hosts = invocation.target === 'puppeteer' ? [withPuppeteer, withPlaywright] : [withPlaywright, withPuppeteer];
  const needsPlaywright = invocation.style === 'playwright';
  try {
    const session = (await hosts[0](invocation)) ?? (needsPlaywright ? undefined : await hosts[1](invocation));
    if (session) return session;
  } catch (error) {
    throw error instanceof Failure ? error : new Failure('browser', firstLine(error));
  }
  const forRecording = invocation.target === 'playwright' ? '@playwright/test' : 'puppeteer-core';
  const install = invocation.command === 'record' ? forRecording : 'playwright-core';
  throw new Failure(
    'browser',
    `${invocation.command} drives the browser with Playwright${needsPlaywright ? ' for this style' : ' or Puppeteer'}. Run: npm install -D ${install}`,
  );
}

/** Does what `--save-storage` asks for. */
export async function keepStorage(session: Session, { savedStorage: path }: Invocation): Promise<void> {
  if (path === undefined) return;
  const state = await session.storage().catch((error) => {
    throw new Failure('page', `The storage was not saved, as the browser could not give it: ${firstLine(error)}`);
  });
  saveStorage(path, state);
}
