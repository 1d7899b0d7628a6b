/** What happens where a version of a host lacks one of the internals that a feature rests on. */
import { reportProblem } from './suite/problems.js';

export interface MissingHook {
  host: 'Playwright' | 'Puppeteer';
  /** The internal, as the host's source names it. */
  hook: string;
  /** What the user loses, as the end of a sentence. */
  loss: string;
  /** Whether `migrate`, `remember` and `repair` would see too little to be right. */
  stopsSuiteCommands?: boolean;
  remedy?: string;
}

const told = new Set<string>();

/** Warns once in each process, and gives the sentence. Selectors go on working. */
export function hookIsMissing({ host, hook, loss, stopsSuiteCommands, remedy }: MissingHook): string {
  const advice = remedy ?? `Use a version of ${host} that ariapath's docs/hosts.md names, or a later ariapath.`;
  const sentence = `ariapath cannot reach ${host}'s ${hook}, so ${loss}. ${advice}`;
  if (told.has(sentence)) return sentence;
  told.add(sentence);
  if (stopsSuiteCommands) reportProblem(sentence);
  process.emitWarning(sentence, { code: 'ARIAPATH_MISSING_HOOK' });
  return sentence;
}

/** The loss where no use of a locator can be seen. */
export const USES_UNSEEN = {
  loss: 'failures are not explained, and the suite commands see no locators',
  stopsSuiteCommands: true,
} as const;
