/**
 * The configuration and the test that Playwright is given. They stand beside the user's configuration, since its paths
 * are relative to that folder and imports are resolved from there.
 */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, extname, join } from 'node:path';
import { cannotWrite, Failure } from '../failure.js';
import { literal } from '../record/literal.js';
import { isCommonJs } from '../record/output.js';
import type { Invocation } from '../session/arguments.js';
import { PLAYWRIGHT_TEST_PACKAGES } from '../session/libraries.js';
import { specifierOf } from './fixtures-module.js';

export interface Generated {
  config: string;
  spec: string;
  /** The file of Playwright's command. */
  runner: string;
  remove(): void;
}

function folderOf(name: string, config: string): string | undefined {
  try {
    return dirname(createRequire(config).resolve(`${name}/package.json`));
  } catch {
    return undefined;
  }
}

function missing(name: string): never {
  throw new Failure(
    'browser',
    `In a project, the page is opened by a test, which needs ${name}. Run: npm install -D ${name}`,
  );
}

/** A recording takes the user's `test` as it is, since the recorded test will. The other commands need our engine. */
function testImports({ fixtures, command }: Invocation, spec: string, runner: string): string[] {
  const own = "import { test } from 'ariapath/playwright-test';";
  if (!fixtures) return [own];
  const from = literal(fixtures.file ? specifierOf(fixtures.file, spec) : fixtures.given);
  if (command === 'record') return [`import { test } from ${from};`];
  return [
    `import { mergeTests } from '${runner}';`,
    "import { test as own } from 'ariapath/playwright-test';",
    `import { test as theirs } from ${from};`,
    'const test = mergeTests(own, theirs);',
  ];
}

/** `folder` holds the job. */
export function generateFiles(invocation: Invocation, userConfig: string, folder: string): Generated {
  const ariapath = folderOf('ariapath', userConfig) ?? missing('ariapath');
  const runner = PLAYWRIGHT_TEST_PACKAGES[0];
  const playwright = folderOf(runner, userConfig) ?? missing(runner);
  const tests = join(dirname(userConfig), `.${basename(folder)}`);
  const config = `${tests}.config${extname(userConfig)}`;
  // The test must load the same build of ariapath as the fixtures do.
  const spec = join(tests, `command${extname(invocation.fixtures?.file ?? userConfig)}`);
  const remove = (): void => {
    for (const path of [config, tests]) rmSync(path, { recursive: true, force: true });
  };
  const write = (file: string, imports: string[], name: string, module: string, last: string): void => {
    const ours = join(ariapath, 'dist', isCommonJs(file) ? 'cjs' : 'esm', 'cli/src/project', module);
    writeFileSync(
      file,
      [`import { ${name} } from ${literal(specifierOf(ours, file))};`, ...imports, last, ''].join('\n'),
    );
  };
  try {
    mkdirSync(tests);
    const user = `import config from ${literal(specifierOf(userConfig, config))};`;
    write(config, [user], 'configure', 'config.js', `export default configure(config, ${literal(folder)});`);
    write(
      spec,
      testImports(invocation, spec, runner),
      'defineTests',
      'in-worker.js',
      `defineTests(test, ${literal(folder)});`,
    );
  } catch (error) {
    remove();
    throw cannotWrite(dirname(userConfig), error);
  }
  return { config, spec, runner: join(playwright, 'cli.js'), remove };
}
