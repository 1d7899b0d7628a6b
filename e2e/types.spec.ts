import { expect, test } from '@playwright/test';
import { COMPILERS, typeCheck } from '../bench/types/project.mjs';
import { printFilter } from '../packages/engine/src/syntax/print.js';
import { mutatedSelectors, syntaxTreeOf, writtenSelectors } from './types/corpus.js';
import { MISTAKES } from './types/mistakes.js';
import { DEMANDING, RESULTS } from './types/results.js';
import { MISTAKEN_CALLS, USAGE } from './types/usage.js';

const ENTRIES = ['ariapath', 'ariapath/strict'];
const literal = JSON.stringify;

const consumer = (entry, lines) => `
import { closest, find, findAll, get, getAll, matches, query, queryAll, screen, within } from '${entry}';
import type { ParseSelector } from '${entry}';
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(proof: Same<A, B>): void;
declare function typeOf<A>(value: A): { is<B>(proof: Same<A, B>): void };
${lines.join('\n')}`;

/** The compiler's errors, each as the line of code and the message. */
function errorsOf(compiler, files, options = {}) {
  const { status, output } = typeCheck(compiler, files, options);
  const errors = output.split(/\n(?! )/).filter(Boolean);
  expect(status === 0, output).toBe(errors.length === 0);
  return errors.map((error) => {
    const [, file, line, message = error] = /^(.*?)\((\d+),\d+\): error TS\d+: (.*)/s.exec(error.trim()) ?? [];
    return [files[file]?.split('\n')[line - 1] ?? error, message];
  });
}

/** The cause stands where the message has the parameter's type. */
const withCause = ([code, message]) => [code, /parameter of type '"(.*)"'\.$/.exec(message)?.[1] ?? message];

/** The parts of a selector that decide its type, by the run-time parser. */
function subjectsOf(selector) {
  const tree = syntaxTreeOf(selector);
  const subjects =
    tree.kind === 'list'
      ? tree.chains.map((chain) => chain.at(-1))
      : [tree.steps.at(-1) ?? { role: 'document', filters: tree.document.filters }];
  const print = ({ role = '*', filters }) =>
    role +
    filters
      .filter(({ kind }) => kind === 'css')
      .map(printFilter)
      .join('');
  return subjects.map(print).join(',');
}

test('the tables agree with the run-time parser', () => {
  expect([...RESULTS.map(([selector]) => selector), ...DEMANDING].filter((text) => !syntaxTreeOf(text))).toEqual([]);
  expect(MISTAKES.map(([selector]) => selector).filter(syntaxTreeOf)).toEqual([]);
});

test('strict mode exports the same values', async () => {
  const [loose, strict] = await Promise.all(ENTRIES.map((entry) => import(entry)));
  expect(Object.keys(strict)).toEqual(Object.keys(loose));
  for (const name of Object.keys(loose)) expect(strict[name], name).toBe(loose[name]);
});

for (const compiler of COMPILERS) {
  test.describe(compiler.name, () => {
    for (const [resolution, module, extensions] of [
      ['nodenext', 'nodenext', ['mts', 'cts']],
      ['bundler', 'esnext', ['ts']],
    ]) {
      const options = { module, moduleResolution: resolution };
      const filesOf = (entry, lines) =>
        Object.fromEntries(
          extensions.map((extension) => [`${entry.replace('/', '-')}.${extension}`, consumer(entry, lines)]),
        );

      test(`${resolution}: exact result types, from sound declarations`, () => {
        const lines = RESULTS.map(
          ([selector, type]) => `typeOf(get(document, ${literal(selector)})).is<${type}>(true);`,
        );
        const files = Object.assign({}, ...ENTRIES.map((entry) => filesOf(entry, [...lines, USAGE])));
        expect(errorsOf(compiler, files, { ...options, skipLibCheck: false, skipDefaultLibCheck: true })).toEqual([]);
      });

      test(`${resolution}: strict mode alone rejects a mistake, and names the cause`, () => {
        const expected = [
          ...MISTAKES.map(([selector, cause]) => [`get(document, ${literal(selector)});`, cause]),
          ...MISTAKEN_CALLS.map((call) => [call, "Unknown role 'buton'."]),
        ];
        const lines = expected.map(([line]) => line);
        const files = Object.assign({}, ...ENTRIES.map((entry) => filesOf(entry, lines)));
        expect(errorsOf(compiler, files, options).map(withCause)).toEqual(extensions.flatMap(() => expected));
      });
    }

    test('strict mode rejects a union with one bad member', () => {
      const files = { 'union.mts': consumer('ariapath/strict', [`get(document, Date.now() ? 'button' : 'buton');`]) };
      expect(errorsOf(compiler, files)).toEqual([
        [expect.any(String), expect.stringContaining("Unknown role 'buton'.")],
      ]);
    });

    test('no valid selector exhausts the compiler', () => {
      const lines = DEMANDING.map((selector) => `get(document, ${literal(selector)}).remove();`);
      expect(errorsOf(compiler, { 'long.mts': consumer('ariapath/strict', lines) })).toEqual([]);
    });

    for (const [source, least, collect] of [
      ['the tests and the docs', 50, writtenSelectors],
      [
        'random edits',
        500,
        () =>
          mutatedSelectors(
            RESULTS.map(([selector]) => selector),
            1000,
          ),
      ],
    ]) {
      test(`strict mode accepts every selector from ${source}, and types its subject`, () => {
        const selectors = collect();
        expect(selectors.length).toBeGreaterThan(least);
        const lines = selectors.map((selector) => {
          const type = selector.length > 400 ? 'Element' : `ParseSelector<${literal(subjectsOf(selector))}>`;
          return `typeOf(get(document, ${literal(selector)})).is<${type}>(true);`;
        });
        expect(errorsOf(compiler, { 'corpus.mts': consumer('ariapath/strict', lines) })).toEqual([]);
      });
    }
  });
}
