/** Runs one of the commands that wrap a test suite. The parser is loaded with this file, and so by no other command. */
import { HIDDEN, hideSecrets } from '@ariapath/engine/secrets';
import { mapTexts } from '@ariapath/host/suite';
import { EXIT } from '../failure.js';
import { migrate } from '../migrate/migrate.js';
import { remember } from '../remember/remember.js';
import { repair } from '../repair/repair.js';
import { Project } from '../source/project.js';
import { print, printJson } from '../terminal.js';
import type { SuiteInvocation } from './arguments.js';
import type { Result } from './report.js';
import { asMarkdown, asText } from './sections.js';

export async function runVerb(invocation: SuiteInvocation): Promise<number> {
  const {
    passed,
    data,
    secrets = [],
    report,
  }: Result = await { migrate, remember, repair }[invocation.verb](invocation, new Project('.'));
  const shown = mapTexts(data, (text) => hideSecrets(text, secrets).replaceAll(HIDDEN, '(secret)'));
  if (invocation.json) printJson({ passed, ...shown });
  else print(invocation.markdown ? asMarkdown(`ariapath ${invocation.verb}`, report(shown)) : asText(report(shown)));
  return passed ? EXIT.done : EXIT.suite;
}
