/** Lets a person point at an element. */
import { randomUUID } from 'node:crypto';
import { checkOptions, describeValue, type Options, SUGGEST_RULES } from '@ariapath/engine/options';
import type { Suggestion, SuggestOptions } from '@ariapath/engine/page';
import { type Outcome, PICKER_SOURCE } from '@ariapath/engine/picker';
import { resolveVariables } from '@ariapath/engine/syntax';
import { Deadline, WAIT_RULES } from './deadline.js';
import { disposeQuietly, type Host, type HostFrame, type HostPage, has } from './host.js';
import { answerOf, nthMatch } from './page-engine.js';
import { codeFor, type Style, styleRules } from './playwright-code.js';
import { fromTab, type HostSuggestion, portable, suggestFrames } from './suggest.js';
import { throughFrames } from './through-frames.js';
import { withTimeLimit } from './time-limit.js';

export type PickOptions = Omit<SuggestOptions, 'root'> &
  Options & {
    /** How long the person may take, in milliseconds. By default there is no limit. */
    timeout?: number;
    /** With `playwright`, the suggestion has `code` too. */
    style?: Style;
  };

/** A frame that hangs must not hold the result up. Its picker stops when the frame answers again. */
const PATIENCE = 2000;

/** A navigation can make a start or two fail. This many in a row mean that the page cannot run a picker. */
const MAX_FAILED_STARTS = 20;

/** The picker starts at the first `poll` in each document. The id keeps it apart from the pickers before it. */
function scriptFor(host: Host, options: object): string {
  const optionsSource = `JSON.parse(${JSON.stringify(JSON.stringify(options))})`;
  return `((picker, ended) => ({ id: '${randomUUID()}',
    poll() {
      if (!picker) (picker = new (${PICKER_SOURCE}).Picker(${host.registration().engineSource}, ${optionsSource}))
        .outcome.then((outcome) => { ended = { outcome }; });
      return ended;
    },
    stop: () => picker?.stop(),
  }))()`;
}

/** Keeps a picker in every frame of a page, through navigations, until one of them has an outcome. */
class Pickers {
  private readonly polls = new Map<HostFrame, Promise<void>>();
  private result?: { frame: HostFrame; outcome: Outcome };
  private failedStarts: unknown[] = [];

  constructor(
    private readonly host: Host,
    private readonly page: HostPage,
    private readonly script: string,
  ) {}

  async wait(timeout: number): Promise<{ frame: HostFrame; outcome: Outcome }> {
    const result = await new Deadline({ timeout }).poll(async () => {
      if (this.result) return this.result;
      if (isGone(this.page)) throw new Error('The page was closed before an element was picked.');
      if (this.failedStarts.length >= MAX_FAILED_STARTS) throw this.failedStarts.at(-1);
      for (const frame of this.page.frames()) if (!this.polls.has(frame)) this.polls.set(frame, this.poll(frame));
      return undefined;
    });
    if (!result) throw new Error(`Nothing was picked within ${timeout} ms.`);
    return result;
  }

  async stopAll(): Promise<void> {
    const stop = async (frame: HostFrame): Promise<unknown> => {
      await this.polls.get(frame);
      return this.host.call(frame, [], { script: this.script, method: 'stop' });
    };
    const stopped = Promise.allSettled(this.page.frames().map(stop));
    await withTimeLimit(stopped, PATIENCE, () => new Error('A frame does not answer.')).catch(() => {});
  }

  private async poll(frame: HostFrame): Promise<void> {
    const isMain = frame === this.page.mainFrame();
    try {
      const ended = await this.host.call(frame, [], { script: this.script, method: 'poll' });
      if (isMain) this.failedStarts = [];
      if (ended) this.result ??= { frame, ...(ended as { outcome: Outcome }) };
    } catch (error) {
      if (isMain) this.failedStarts.push(error);
    }
    this.polls.delete(frame);
  }
}

/** Puppeteer does not mark the pages of a browser that has gone as closed. */
function isGone(page: HostPage): boolean {
  const { browser } = page as { browser?: () => { connected: boolean } };
  return page.isClosed() || browser?.call(page).connected === false;
}

async function codeOfPicked(
  host: Host,
  frame: HostFrame,
  selector: string,
  { warningDetails }: Suggestion,
  options: SuggestOptions & Options,
): ReturnType<typeof codeFor> {
  const element = await nthMatch(
    host,
    { frame },
    resolveVariables(selector, { ...host.registration().options.variables, ...options.variables }),
    0,
  );
  if (!element)
    throw new Error(`The element left the page before Playwright could check a locator. Its path was ${selector}`);
  return codeFor(host, { frame, element }, options, warningDetails).finally(() => disposeQuietly(element));
}

export async function pickIn(host: Host, page: unknown, given: PickOptions = {}): Promise<HostSuggestion | null> {
  if (!has(page, 'mainFrame')) throw new TypeError(`pick takes a page, but got ${describeValue(page)}.`);
  const { root: _, ...rules } = SUGGEST_RULES;
  checkOptions(given, { ...rules, ...styleRules(host), ...WAIT_RULES });
  const { timeout = Infinity, style, ...options } = given;
  const pickers = new Pickers(host, page as HostPage, scriptFor(host, portable(options)));
  return host.quietly(page, async () => {
    const { frame, outcome } = await pickers.wait(timeout).finally(() => pickers.stopAll());
    if (!outcome) return null;
    const own = answerOf<Suggestion>(outcome);
    const suggestion = options.absolute
      ? await fromTab(host, frame, own, options)
      : throughFrames(await suggestFrames(host, frame, options), own);
    const code =
      style === 'playwright' && (await codeOfPicked(host, frame, own.selector, suggestion, portable(options)));
    return { ...suggestion, locator: host.withPrefix(suggestion.selector), ...code };
  });
}
