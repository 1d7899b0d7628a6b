/** The arguments of the commands that run a test suite. */
import { existsSync, statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { nearestWord, quoted } from '@ariapath/engine/syntax';
import { Failure } from '../failure.js';

const FLAGS = {
  json: { type: 'boolean' },
  markdown: { type: 'boolean' },
  style: { type: 'string' },
  write: { type: 'boolean' },
  output: { type: 'string', short: 'o' },
  all: { type: 'boolean' },
  to: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

const VERBS = {
  migrate: ['json', 'markdown', 'write', 'output', 'all', 'to', 'style'],
  remember: ['json', 'markdown'],
  repair: ['json', 'markdown', 'write', 'output', 'style'],
};

export type Verb = keyof typeof VERBS;

export const SUITE_VERBS: string[] = Object.keys(VERBS);

export const SUITE_HELP = `Usage: ariapath <migrate|remember|repair> [options] -- <test command>

Commands:
  migrate                   replace CSS, XPath and positions with paths; runs the suite three times
  remember                  on a green run, note in .ariapath/ what each locator found
  repair                    mend the locators that broke; runs the suite up to three times

Options:
  --json                    print the result as JSON
  --markdown                print the report for a pull request
  --style <paths|playwright>
                            migrate, repair: write new locators as paths, or as Playwright's own
  --write                   migrate, repair: change the files, and write no patch
  -o, --output <file>       migrate, repair: the patch's file (default ariapath-<command>.patch);
                            repair's edits for review go into <name>-review.patch
  --all                     migrate: also replace getByRole, getByText and the like
  --to <paths|playwright>   migrate: with playwright, replace paths with Playwright's own locators

Exit codes:
  0 the suite passes (repair: with the edits)   1 it does not   2 bad arguments   130 interrupted`;

export interface SuiteInvocation {
  verb: Verb;
  command: string[];
  json: boolean;
  markdown: boolean;
  style: 'paths' | 'playwright';
  write: boolean;
  /** The patch's file. */
  output?: string;
  all: boolean;
  to: 'paths' | 'playwright';
}

/** The verb, if the arguments are for one of these commands. */
export function suiteVerbIn(args: string[]): Verb | undefined {
  const word = args.find((arg) => !arg.startsWith('-')) ?? '';
  return SUITE_VERBS.includes(word) ? (word as Verb) : undefined;
}

const refusal = (message: string): Failure => new Failure('usage', message);

/** Ours stand before `--`. */
export const ownArguments = (args: string[]): string[] =>
  args.includes('--') ? args.slice(0, args.indexOf('--')) : args;

export function readSuiteArguments(verb: Verb, args: string[]): SuiteInvocation | 'help' {
  const own = ownArguments(args);
  const command = args.slice(own.length + 1);
  const { values, positionals, tokens } = parseArgs({ args: own, options: FLAGS, strict: false, tokens: true });
  if (values.help) return 'help';
  if (positionals.length > 1 || !command[0])
    throw refusal(`Give the test command after "--", as in: ariapath ${verb} -- npx playwright test`);
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const nearest = nearestWord(token.name, VERBS[verb]);
    if (!VERBS[verb].includes(token.name))
      throw refusal(`${verb} has no option ${quoted(token.rawName)}.${nearest ? ` Did you mean --${nearest}?` : ''}`);
    const takesValue = FLAGS[token.name as keyof typeof FLAGS].type === 'string';
    if (takesValue ? !token.value || token.value.startsWith('--') : token.value !== undefined)
      throw refusal(`${token.rawName} takes ${takesValue ? 'a' : 'no'} value.`);
  }
  const {
    to = 'paths',
    style = to,
    output = values.write ? undefined : `ariapath-${verb}.patch`,
  } = values as Record<string, string>;
  if (to !== 'paths' && to !== 'playwright') throw refusal(`--to takes paths or playwright, but got ${quoted(to)}.`);
  if (style !== 'paths' && style !== 'playwright')
    throw refusal(`--style takes paths or playwright, but got ${quoted(style)}.`);
  if (values.to && style !== to) throw refusal(`--to ${to} and --style ${style} contradict each other.`);
  if (values.json && values.markdown) throw refusal('Give --json or --markdown, and not both.');
  if (style === 'playwright' && values.all)
    throw refusal('--all is for the way to paths, and means nothing with --to or --style playwright.');
  if (output && existsSync(output) && (!statSync(output).isFile() || !/\.(patch|diff)$/.test(output)))
    throw refusal(`${quoted(output)} exists and is no .patch or .diff file, so it is not overwritten.`);
  return {
    verb,
    command,
    json: Boolean(values.json),
    markdown: Boolean(values.markdown),
    style,
    write: Boolean(values.write),
    output,
    all: Boolean(values.all),
    to,
  };
}
