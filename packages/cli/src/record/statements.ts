/** Writes each step as statements. */
import { printLocator } from '@ariapath/engine/playwright-code';
import type { Choice, Locator } from '@ariapath/engine/recorder';
import { holdsSecret } from '@ariapath/engine/secrets';
import { warningCause, withWarnings } from '@ariapath/engine/suggest';
import { loadPattern, type PatternOptions, relativeTo, urlPattern } from './addresses.js';
import { callsFor } from './calls.js';
import { isIdentifier, list, literal } from './literal.js';
import type { Secrets } from './secrets.js';
import { steadySnapshot } from './snapshot.js';
import type { Answer, Step } from './step.js';
import { freeName, type Style } from './style.js';

export interface Written {
  step: Step;
  statements: string[];
  /** For the panel and the terminal, each with its remedy. */
  warnings: string[];
  /** The same for the test, without the remedies. */
  comments: string[];
}

const SKIPPED = {
  closed: 'typing in a closed shadow root',
  unreachable: 'an action on an element that no path reaches',
  drop: 'a drop of something from outside the document',
  edit: "an edit from the browser's menu",
  touch: 'a swipe',
  picker: "a choice of files in the system's own picker",
  paused: 'what was done during a pause',
  snapshot: 'an aria snapshot, which needs Playwright',
};

export class StatementWriter {
  private readonly tabs = new Map<number, 'opened' | 'used'>([[0, 'used']]);
  private front = 0;

  constructor(
    private readonly secrets: Secrets,
    private readonly style: Style,
  ) {}

  /** `later` are the steps after it. */
  write(step: Step, later: Step[]): Written {
    const { action, target } = step;
    const { secrets, style } = this;
    const isUnwritable = action.kind === 'assert' && action.that === 'snapshot' && !style.dialect.hasAriaSnapshots;
    if (action.kind === 'skip' || isUnwritable) {
      const what = SKIPPED[action.kind === 'skip' ? action.what : 'snapshot'];
      const place = target ? `, at ${secrets.selector(target.selector)}` : '';
      const warnings = [`Not recorded: ${what}${place}`];
      return { step, statements: [], warnings, comments: warnings };
    }
    const turn = this.turnTo(step.tab);
    const answers = step.answers ? [`${this.answering(this.tabName(step.tab), step.answers)};`] : [];
    const calls = this.calls(step, later);
    const last = calls.pop() as string;
    const { warnings, warningDetails } = withWarnings((this.locatorOf(target) ?? target)?.warningDetails ?? []);
    const notes = (step.notes ?? []).map((text) => secrets.hide(text));
    return {
      step,
      statements: [...turn, ...answers, ...calls.map((call) => `await ${call};`), ...this.awaiting(step, last, later)],
      warnings: [...notes, ...warnings],
      comments: [...notes, ...warningDetails.map(warningCause)],
    };
  }

  /** Playwright's own locator, if that is the style. A secret in a regular expression could not come from a variable. */
  private locatorOf(target: Choice | undefined): Locator | undefined {
    const { locators, dialect } = this.style;
    const locator = locators === 'playwright' && dialect.name === 'playwright' ? target?.locator : undefined;
    const patterns = locator && printLocator(locator.calls, { literal: () => '' });
    return patterns && !holdsSecret(patterns, this.secrets.all) ? locator : undefined;
  }

  private tabName(tab: number): string {
    return tab ? freeName(`page${tab + 1}`, this.style) : (this.style.page ?? 'page');
  }

  private calls(step: Step, later: Step[]): string[] {
    const { action, target } = step;
    const { secrets, style } = this;
    const tab = this.tabName(step.tab);
    if (action.kind === 'goto') return [`${tab}.goto(${secrets.url(relativeTo(style.baseURL, action.url))})`];
    if (action.kind === 'reload' || action.kind === 'close' || action.kind === 'skip')
      return [`${tab}.${action.kind}()`];
    return callsFor(action, {
      dialect: style.dialect,
      tab,
      element: target && this.element(tab, target),
      elementAt: (other) => this.element(tab, other),
      text: (text) => this.typed(text, step, later),
      url: (url) => urlPattern(url, this.urlOptions).code,
      snapshot: (snapshot) => steadySnapshot(snapshot, secrets.all),
    });
  }

  private element(tab: string, target: Choice): string {
    const locator = this.locatorOf(target);
    if (locator) return printLocator(locator.calls, { page: tab, literal: (text) => this.text(text) });
    return this.style.dialect.element(tab, this.secrets.selector(target.selector), freeName('variables', this.style));
  }

  private typed(text: string, { action, element }: Step, later: Step[]): string {
    if ('pin' in action && action.pin && text.length === 1) return this.secrets.pinBox(action.pin);
    if (action.kind !== 'fill' || action.isSecret) return this.text(text);
    const final = later.findLast((each) => each.element === element && each.action.kind === 'fill')?.action ?? action;
    return 'value' in final && !final.value.includes(text) ? this.text(text, true) : this.text(text);
  }

  private text(text: string, isTakenBack = false): string {
    const name = Object.entries(this.style.variables).find(([, value]) => value && value === text)?.[0];
    if (name === undefined) return isTakenBack ? this.secrets.slip(text) : this.secrets.text(text);
    return freeName('variables', this.style) + (isIdentifier(name) ? `.${name}` : `[${literal(name)}]`);
  }

  private get urlOptions(): PatternOptions {
    return { baseURL: this.style.baseURL, secrets: this.secrets.all };
  }

  private turnTo(tab: number): string[] {
    const isBehind = this.front !== tab;
    this.front = tab;
    const { dialect } = this.style;
    const [state, name] = [this.tabs.get(tab), this.tabName(tab)];
    this.tabs.set(tab, 'used');
    if (!state) return [`const ${name} = await ${dialect.newTab(this.tabName(0))};`];
    return [
      ...(isBehind && dialect.needsFront ? [`await ${name}.bringToFront();`] : []),
      ...(state === 'opened' ? [`await ${dialect.loaded(name)};`] : []),
    ];
  }

  private answering(tab: string, [{ isAccepted, text }, ...later]: Answer[]): string {
    const answer = isAccepted ? `dialog.accept(${text && this.text(text)})` : 'dialog.dismiss()';
    return `${tab}.once('dialog', (dialog) => ${later.length ? `${this.answering(tab, later)} && ` : ''}${answer})`;
  }

  /** A wait for an event begins before the action, or it could miss it. A URL can be waited for afterwards. */
  private awaiting({ tab: number, loads, opensTab, files, downloads }: Step, call: string, later: Step[]): string[] {
    const { dialect } = this.style;
    const tab = this.tabName(number);
    // A form may come back to its own address, which then tells nothing.
    const url = loads && loadPattern(loads, this.urlOptions);
    const all = [
      ...(opensTab ? [dialect.nextTab(tab)] : []),
      ...(loads && !url ? [dialect.nextLoad(tab)] : []),
      ...(files ? [dialect.nextChooser(tab, list(files.map(literal)))] : []),
      downloads ? dialect.downloading(tab, call) : call,
    ];
    const next = later[0]?.action;
    const isAsserted = later.length === 1 && next.kind === 'assert' && next.that === 'url';
    const after = url && !isAsserted ? [`await ${dialect.reachesUrl(tab, url.code)};`] : [];
    if (!opensTab) return [`await ${all.length > 1 ? `Promise.all(${list(all)})` : all[0]};`, ...after];
    this.tabs.set(opensTab, 'opened');
    this.front = opensTab;
    return [`const [${this.tabName(opensTab)}] = await Promise.all(${list(all)});`, ...after];
  }
}
