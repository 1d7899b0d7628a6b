#!/usr/bin/env node
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { causeOf, EXIT, toFailure } from './failure.js';
import { runInProject } from './project/run-in-project.js';
import { readArguments } from './session/arguments.js';
import { HELP } from './session/flags.js';
import { run } from './session/run.js';
import { ownArguments, readSuiteArguments, SUITE_HELP, suiteVerbIn } from './suite/arguments.js';
import { print, printJson, tell } from './terminal.js';

/** Found from the running file in dist/, as `import.meta` does not exist in the CommonJS build. */
const version = (): string => createRequire(realpathSync(process.argv[1]))('../../../../package.json').version;

function show(text: string): number {
  print(text);
  return EXIT.done;
}

async function dispatch(args: string[]): Promise<number> {
  const verb = suiteVerbIn(args);
  if (verb) {
    const invocation = readSuiteArguments(verb, args);
    return invocation === 'help' ? show(SUITE_HELP) : (await import('./suite/verbs.js')).runVerb(invocation);
  }
  const invocation = readArguments(args);
  if (typeof invocation === 'string') return show(invocation === 'help' ? HELP : version());
  return invocation.project ? runInProject(invocation, invocation.project) : run(invocation);
}

async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    const { kind, message } = toFailure(error, suiteVerbIn(args) ? 'suite' : 'usage');
    tell(`ariapath: ${message}`);
    if (ownArguments(args).includes('--json')) printJson({ error: { kind, message } });
    return EXIT[kind];
  }
}

// A reader such as `head` may leave before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  tell(`ariapath: Cannot write to standard output: ${causeOf(error)}.`);
  process.exitCode = EXIT.usage;
});

void main(process.argv.slice(2)).then((code) => {
  process.exitCode ??= code;
});
