import { describeValue } from '@ariapath/engine/options';
import {
  has,
  hookIsMissing,
  prepareRegistration,
  type RegisterOptions,
  type Registration,
  replaceMethod,
  startListeners,
} from '@ariapath/host';
import type { Selectors } from 'playwright-core';
import { BRIDGE_NAME, BRIDGE_SCRIPT } from './bridge.js';
import { host, registrations } from './host.js';
import { hostTestIdAttribute, MARK, replaceEngine, watchConnections } from './internals/engines.js';
import { reportUses } from './observer/report-uses.js';
import type { SelectorsLike } from './shapes.js';

/** Playwright evaluates this in every document, so the engine is made only when a query needs it. */
function scriptFor({ selectorSource }: Registration): string {
  return `(() => { ${MARK}
    let made;
    const engine = () => (made ??= ${selectorSource});
    return { query: (root, selector) => engine().query(root, selector), queryAll: (root, selector) => engine().queryAll(root, selector) };
  })()`;
}

/** For `selectors.register('aria', selectorScript, { contentScript: true })`. It has the default options. */
export const selectorScript: string = scriptFor(prepareRegistration());

const DEFAULT_TEST_ID = 'data-testid';

/** Our engines in one copy of Playwright. */
export class Installation {
  private readonly optionsByName = new Map<string, RegisterOptions>();
  private readonly scripts = new Map<string, string>();
  private testIdAttribute: string | undefined;
  /** Hears of each call of the public `register`. */
  onUsersRegister?: (options: RegisterOptions) => void;
  /** Registrations take turns, since a second one of a name replaces the first. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly selectors: Selectors) {
    this.testIdAttribute = hostTestIdAttribute(selectors);
    startListeners(host);
    watchConnections(selectors, reportUses);
    replaceMethod(selectors, 'setTestIdAttribute', (original) => (attribute: string) => {
      original.call(selectors, attribute);
      this.followTestId(attribute);
    });
  }

  register(options: RegisterOptions | undefined, inOpenContexts: boolean): Promise<void> {
    const { name } = prepareRegistration(options);
    const done = this.queue.then(async () => {
      const registration = this.prepare(options ?? {});
      await this.install(name, scriptFor(registration), inOpenContexts);
      await this.install(BRIDGE_NAME, BRIDGE_SCRIPT, false);
      this.optionsByName.set(name, options ?? {});
      registrations.add(registration);
    });
    this.queue = done.catch(() => {});
    return done;
  }

  private prepare(options: RegisterOptions): Registration {
    const follows = !options.testIdAttribute && this.testIdAttribute && this.testIdAttribute !== DEFAULT_TEST_ID;
    return prepareRegistration(
      follows ? { ...options, testIdAttribute: `${this.testIdAttribute},${DEFAULT_TEST_ID}` } : options,
    );
  }

  private async install(name: string, script: string, inOpenContexts: boolean): Promise<void> {
    if (!this.replace(name, script, inOpenContexts))
      await this.selectors.register(name, script, { contentScript: true });
    this.scripts.set(name, script);
  }

  /** Whether the name was registered already. */
  private replace(name: string, script: string, inOpenContexts: boolean): boolean {
    if (replaceEngine(this.selectors, name, script, inOpenContexts)) return true;
    if (!this.scripts.has(name) || this.scripts.get(name) === script) return this.scripts.has(name);
    const loss = 'the options of the first registration cannot be changed';
    throw new Error(hookIsMissing({ host: 'Playwright', hook: 'list of selector engines', loss }));
  }

  private followTestId(attribute: string): void {
    if (attribute === this.testIdAttribute) return;
    this.testIdAttribute = attribute;
    for (const [name, options] of this.optionsByName) {
      const registration = this.prepare(options);
      this.replace(name, scriptFor(registration), true);
      registrations.add(registration);
    }
  }
}

const installations = new WeakMap<object, Installation>();

export function installationIn(selectors: SelectorsLike): Installation {
  if (!has(selectors, 'register'))
    throw new TypeError(`register takes Playwright's \`selectors\`, but got ${describeValue(selectors)}.`);
  const installation = installations.get(selectors) ?? new Installation(selectors as Selectors);
  installations.set(selectors, installation);
  return installation;
}

/**
 * Adds the `aria=` engine. Call it before making pages. Calling it again with other options changes the contexts that are
 * made afterwards.
 */
export async function register(selectors: SelectorsLike, options?: RegisterOptions): Promise<void> {
  const installation = installationIn(selectors);
  await installation.register(options, false);
  installation.onUsersRegister?.(options ?? {});
}
