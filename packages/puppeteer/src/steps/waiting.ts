/** Looks a path up again and again, until its element is ready. */
import type { Variables } from '@ariapath/engine/syntax';
import { ask, currentRoutes, itineraryOf, scopePlace } from '@ariapath/host';
import type { ElementHandle, Page } from 'puppeteer-core';
import { host } from '../host.js';
import { mendingStrayFrames } from '../internals/stray-frames.js';
import { locate } from '../locate.js';

const POLL_INTERVAL = 50;

/** Why an attempt must be made again. */
export class NotYet extends Error {}

export class Path {
  constructor(
    readonly page: Page,
    private readonly selector: string,
    private readonly variables?: Variables,
  ) {}

  toString(): string {
    return this.selector;
  }

  async count(): Promise<number> {
    const { legs } = itineraryOf(host, this.selector, this.variables);
    const request = { job: 'count', selector: legs.at(-1) } as const;
    return mendingStrayFrames(this.page, async () => {
      const routes = await currentRoutes(host, await scopePlace(host, this.page), legs);
      const answers = await Promise.all(routes.map(({ end }) => ask(host, end, request)));
      return answers.reduce((sum, { count }) => sum + count, 0);
    });
  }

  /** Uses the one element that matches now. A string is the reason why it will not do yet. */
  async withOne<Result>(use: (handle: ElementHandle) => Promise<Result | string>): Promise<Result> {
    const handle = await locate(this.page, this.selector, this.variables, { timeout: 0 }).catch((error: Error) => {
      throw error.message.startsWith('locate waited') ? new NotYet(error.message.replace(/^.*? ms\. /, '')) : error;
    });
    try {
      const count = await this.count();
      const result = count === 1 ? await use(handle) : `it matches ${count} elements`;
      if (typeof result === 'string') throw new NotYet(`${result}.`);
      return result;
    } finally {
      void handle.dispose().catch(() => {});
    }
  }

  retry<Result>(what: string, timeout: number, attempt: (isRetry: boolean) => Promise<Result>): Promise<Result> {
    return retry(this.page, `${this.selector} ${what}`, timeout, attempt);
  }
}

/** A document that is replaced in the middle of an attempt is a reason to try again too. */
export async function retry<Result>(
  page: Page,
  what: string,
  timeout: number,
  attempt: (isRetry: boolean) => Promise<Result>,
): Promise<Result> {
  const end = performance.now() + (timeout || Infinity);
  for (let isRetry = false; ; isRetry = true) {
    try {
      return await attempt(isRetry);
    } catch (error) {
      const isPassing = error instanceof NotYet || /context|detached|navigat/i.test(String(error));
      if (!isPassing || page.isClosed()) throw error;
      if (performance.now() >= end) throw new Error(`Waited ${timeout} ms for ${what}: ${(error as Error).message}`);
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_INTERVAL));
  }
}
