import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { quoted } from '@ariapath/engine/syntax';
import { configFor, type ProjectChoice } from '../project/find-config.js';
import { type Fixtures, findFixtures } from '../project/fixtures-module.js';
import { SUITE_VERBS } from '../suite/arguments.js';
import { COMMANDS, FLAGS } from './flags.js';
import { projectHost } from './libraries.js';
import { checkSavable, type LoadedStorage, loadStorage, type Size } from './settings.js';
import { attributeNames, type Ignored, ignored, oneOf, refuse, size, variable, wholeNumber } from './values.js';

export interface Invocation {
  command: keyof typeof COMMANDS;
  page: string;
  selector: string;
  json: boolean;
  variables: Record<string, string>;
  timeout: number;
  hasWindow: boolean;
  debuggingPort?: number;
  target: 'playwright' | 'puppeteer';
  output?: string;
  force: boolean;
  check: boolean;
  storage?: LoadedStorage;
  /** The file for `--save-storage`. */
  savedStorage?: string;
  viewport?: Size;
  device?: string;
  testIdAttribute?: string;
  style: 'paths' | 'playwright';
  ignore: Ignored[];
  title?: string;
  /** The module of `--import`. */
  fixtures?: Fixtures;
  /** The Playwright project in which the page opens. */
  project?: ProjectChoice;
}

type Values = ReturnType<typeof split>['values'];

const FROM_CONFIG = ['load-storage', 'viewport-size', 'device', 'test-id-attribute'];

function projectOf(command: string, page: string, values: Values): ProjectChoice | undefined {
  const empty = (['config', 'project', 'import', 'title'] as const).find((flag) => values[flag]?.trim() === '');
  if (empty) refuse(`--${empty} takes a value, but got nothing.`);
  const project = configFor(page, values);
  if (!project) {
    if (values.import && command !== 'record')
      refuse(`${command} uses --import only in a project. Add --config, or give a page such as /orders.`);
    return undefined;
  }
  const repeated = FROM_CONFIG.find((flag) => flag in values);
  if (repeated) refuse(`In a project, --${repeated} comes from its configuration. Choose another with --project.`);
  return project;
}

function hostToWriteFor(values: Values, project: ProjectChoice | undefined): Invocation['target'] {
  const reason = project ? 'a Playwright project' : values.style === 'playwright' && '--style playwright';
  const target = oneOf('target', values.target ?? (reason ? 'playwright' : projectHost()), ['playwright', 'puppeteer']);
  if (reason && target === 'puppeteer') refuse(`--target puppeteer does not go with ${reason}.`);
  return target;
}

function split(args: string[]): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind === 'option') oneOf('option', token.name, Object.keys(FLAGS), '--');
  }
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message.replaceAll('\n', ' '));
  }
}

export function readArguments(args: string[]): Invocation | 'help' | 'version' {
  const { values, positionals } = split(args);
  const [word, ...operands] = positionals;
  if (values.help || word === 'help') return 'help';
  if (values.version) return 'version';
  if (word === undefined)
    refuse('Give a command: tree, query, suggest, pick, record, migrate, remember or repair. See ariapath --help.');
  const command = oneOf('command', word, [...Object.keys(COMMANDS), ...SUITE_VERBS]) as Invocation['command'];
  const wanted = COMMANDS[command];
  const usage = `Usage: ariapath ${command} ${wanted.operands.map((name) => `<${name}>`).join(' ')}`;
  if (operands.length < wanted.operands.length) refuse(`The ${wanted.operands[operands.length]} is missing. ${usage}`);
  if (operands.length > wanted.operands.length)
    refuse(`Unexpected ${quoted(operands[wanted.operands.length])}. Put quotes around text with spaces. ${usage}`);
  const stray = Object.keys(values).find((flag) => !wanted.flags.includes(flag));
  if (stray) refuse(`${command} has no option --${stray}.`);
  const { 'load-storage': loaded, 'save-storage': saved, output } = values;
  if (saved !== undefined) checkSavable(saved);
  if (output !== undefined && [loaded, saved].some((file) => file !== undefined && resolve(file) === resolve(output)))
    refuse(`${quoted(output, 300)} cannot be both the test and the storage file.`);
  const project = projectOf(command, operands[0], values);
  return {
    command,
    page: operands[0],
    selector: operands[1] ?? '',
    json: Boolean(values.json),
    variables: Object.fromEntries((values.var ?? []).map(variable)),
    timeout: wholeNumber('timeout', values.timeout, 2 ** 31 - 1) ?? 30_000,
    hasWindow: (command === 'pick' || command === 'record') && !values.headless,
    debuggingPort: wholeNumber('remote-debugging-port', values['remote-debugging-port'], 65_535),
    target: hostToWriteFor(values, project),
    output,
    force: Boolean(values.force),
    check: Boolean(values.check),
    storage: loaded === undefined ? undefined : loadStorage(loaded),
    savedStorage: saved,
    viewport: size(values['viewport-size']),
    device: values.device,
    testIdAttribute: attributeNames(values['test-id-attribute']),
    style: oneOf('style', values.style ?? 'paths', ['paths', 'playwright']),
    ignore: (values.ignore ?? []).map(ignored),
    title: values.title,
    fixtures: values.import === undefined ? undefined : findFixtures(values.import, output),
    project,
  };
}
