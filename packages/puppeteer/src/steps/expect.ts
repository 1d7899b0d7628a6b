/** The assertions of a recorded test, named as Playwright's. Each waits until it holds. */
import { normalize, quoted } from '@ariapath/engine/syntax';
import type { Page } from 'puppeteer-core';
import type { PathElement } from './element.js';
import { type Facts, factsOf } from './in-page.js';
import { waitForUrl } from './url.js';
import { NotYet, type Path } from './waiting.js';

/** Playwright's own. */
const TIMEOUT = 5000;

class Expectation {
  constructor(
    private readonly path: Path,
    private readonly timeout: number,
  ) {}

  toBeVisible(): Promise<void> {
    return this.holds('to be visible', ({ isVisible }) => isVisible || 'it is not');
  }

  /** It also holds when nothing matches. */
  async toBeHidden(): Promise<void> {
    const { path } = this;
    await path.retry('to be hidden', this.timeout, async () => {
      if (await path.count())
        await path.withOne(async (handle) => (await handle.evaluate(factsOf, '')).isVisible && 'it is visible');
    });
  }

  toHaveText(wanted: string, { useInnerText = false } = {}): Promise<void> {
    return this.holds(`to have the text ${quoted(wanted)}`, (facts) => {
      const text = normalize(useInnerText ? facts.shownText : facts.text);
      return text === normalize(wanted) || `it has ${quoted(text)}`;
    });
  }

  toContainText(wanted: string): Promise<void> {
    const has = ({ text }: Facts): true | string =>
      normalize(text).includes(normalize(wanted)) || `it has ${quoted(normalize(text))}`;
    return this.holds(`to contain the text ${quoted(wanted)}`, has);
  }

  toHaveValue(wanted: string): Promise<void> {
    const has = ({ value }: Facts): true | string => value === wanted || `it has ${quoted(String(value))}`;
    return this.holds(`to have the value ${quoted(wanted)}`, has);
  }

  toHaveAttribute(name: string, wanted: string): Promise<void> {
    const has = ({ attribute }: Facts): true | string =>
      attribute === wanted || `it has ${attribute === null ? 'none' : quoted(attribute)}`;
    return this.holds(`to have ${name}=${quoted(wanted)}`, has, name);
  }

  toBeChecked({ checked = true } = {}): Promise<void> {
    return this.holds(checked ? 'to be checked' : 'to be unchecked', (now) => now.isChecked === checked || 'it is not');
  }

  toBeDisabled(): Promise<void> {
    return this.holds('to be disabled', ({ isDisabled }) => isDisabled || 'it is enabled');
  }

  toBeEnabled(): Promise<void> {
    return this.holds('to be enabled', ({ isDisabled }) => !isDisabled || 'it is disabled');
  }

  toHaveCount(wanted: number): Promise<void> {
    return this.path.retry(`to match ${wanted}`, this.timeout, async () => {
      const count = await this.path.count();
      if (count !== wanted) throw new NotYet(`it matches ${count}.`);
    });
  }

  private async holds(what: string, test: (facts: Facts) => true | string, attribute = ''): Promise<void> {
    const { path } = this;
    await path.retry(what, this.timeout, () =>
      path.withOne(async (handle) => test(await handle.evaluate(factsOf, attribute))),
    );
  }
}

interface PageExpectation {
  toHaveURL(wanted: string | RegExp): Promise<void>;
}

export function expectThat(element: PathElement, options?: { timeout?: number }): Expectation;
export function expectThat(page: Page, options?: { timeout?: number }): PageExpectation;
export function expectThat(subject: PathElement | Page, { timeout = TIMEOUT } = {}): Expectation | PageExpectation {
  if ('path' in subject) return new Expectation(subject.path, timeout);
  return { toHaveURL: (wanted) => waitForUrl(subject, wanted, { timeout }) };
}
