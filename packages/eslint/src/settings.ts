/** What the project has registered, which a linter cannot see by itself. */
import { Planner } from '@ariapath/engine/lint';
import { checkOptions, type Rules } from '@ariapath/engine/options';

export type Host = 'playwright' | 'puppeteer';

export interface Settings {
  /** Whose methods the files call. By default each file's imports tell. */
  host?: Host;
  /** Each `name` that is given to `register`. The default is `['aria']`. */
  prefixes?: string[];
  pseudos?: string[];
  operators?: string[];
  combinators?: string[];
}

export const EXTENSION_KINDS = ['pseudos', 'operators', 'combinators'] as const;

export type Extension = [kind: (typeof EXTENSION_KINDS)[number], name: string];

const NAMES: Rules[string] = [
  'an array of strings',
  (value) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
];

const HOST: Rules[string] = ['"playwright" or "puppeteer"', (value) => value === 'playwright' || value === 'puppeteer'];

function add({ language }: Planner, [kind, name]: Extension): void {
  language.extend({ [kind]: { [name]: () => [] } });
}

/** The prefixes, and a parser that knows the extensions of the settings and those that the file registers. */
export function readSettings(
  given: unknown,
  inFile: Extension[],
): { host?: Host; prefixes: string[]; planner: Planner } {
  const planner = new Planner();
  const settings = (given ?? {}) as Settings;
  try {
    checkOptions(given, { host: HOST, prefixes: NAMES, pseudos: NAMES, operators: NAMES, combinators: NAMES });
    for (const kind of EXTENSION_KINDS) for (const name of settings[kind] ?? []) add(planner, [kind, name]);
  } catch (error) {
    throw new TypeError(`settings.ariapath: ${(error as Error).message}`);
  }
  for (const extension of inFile) {
    try {
      add(planner, extension);
    } catch {
      // The file's own call raises this when it runs, and the linter must go on.
    }
  }
  return { host: settings.host, prefixes: settings.prefixes ?? ['aria'], planner };
}
