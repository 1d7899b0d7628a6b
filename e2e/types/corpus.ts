import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import ts from 'typescript-5';
import { Language } from '../../packages/engine/src/plan/language.js';
import { parse } from '../../packages/engine/src/syntax/parse.js';
import { SelectorError } from '../../packages/engine/src/syntax/selector-error.js';

const repository = fileURLToPath(new URL('../..', import.meta.url));
const vocabulary = new Language();

function tryParse(text, words) {
  try {
    return parse(text, words);
  } catch (error) {
    if (error instanceof SelectorError) return undefined;
    throw error;
  }
}

/** The syntax tree of `text`, given any extensions that it needs, or `undefined` if it is no selector. */
export function syntaxTreeOf(text) {
  const extend = (table, pattern) =>
    new Map([...table, ...(text.match(pattern) ?? []).map((word) => [word.toLowerCase(), {}])]);
  return (
    tryParse(text, vocabulary) ??
    tryParse(text, {
      attributes: vocabulary.attributes,
      customPseudos: extend(vocabulary.customPseudos, /(?<=:)[\w-]+/g),
      operators: extend(vocabulary.operators, /[!%&<>^|?;+~=*$#@]+=/g),
      combinators: extend(vocabulary.combinators, /[!%&<^|?;>+~=]+/g),
    })
  );
}

function filesUnder(folder) {
  return readdirSync(join(repository, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules') return [];
    return entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`];
  });
}

function stringsInCode(code) {
  const strings = [];
  const visit = (node) => {
    if (ts.isStringLiteralLike(node)) strings.push(node.text);
    if (ts.isNoSubstitutionTemplateLiteral(node) && node.rawText) strings.push(node.rawText);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest));
  return strings;
}

function stringsInMarkdown(text) {
  const blocks = [...text.matchAll(/^```.*\n([\s\S]*?)^```/gm)].map((match) => match[1]);
  const spans = [...text.matchAll(/`([^`\n]+)`/g)].map((match) => match[1]);
  return [...spans, ...blocks.flatMap((block) => block.split('\n')), ...[...blocks, ...spans].flatMap(stringsInCode)];
}

/** Every string in the tests and the docs that is a selector. */
export function writtenSelectors() {
  const tests = [...filesUnder('packages').filter((file) => file.includes('/test/')), ...filesUnder('e2e')];
  const top = readdirSync(repository).filter((file) => file.endsWith('.md'));
  const strings = [...tests, ...filesUnder('docs'), ...top].flatMap((file) => {
    const harvest = file.endsWith('.md') ? stringsInMarkdown : /\.[cm]?[jt]s$/.test(file) && stringsInCode;
    return harvest ? harvest(readFileSync(join(repository, file), 'utf8')) : [];
  });
  return [...new Set(strings)].filter(syntaxTreeOf);
}

const PIECES = [
  ...' \n\u2003.,*>+~()[]"\'/\\:=@-0is|é',
  ...[
    ' img',
    '.img',
    ', math',
    '.parent',
    '""',
    '//',
    '\\"',
    '\\\\',
    '{~a~}',
    ' i',
    'LAST',
    ', INDEX = 1',
    ' like "*"',
  ],
  ...['[checked]', '[level >= 2]', '[name%=a.b]', '[role="img"s]', '[name=/[)"]/]', ':not(', ':is (img)', ':hidden'],
  ...[':near(/)', ':near([)', ':near("\\d")', ':css(a)', ':css([a="("])', ':nth-child(-n + 2 OF img)', ' ^ '],
];

/** Selectors that nobody would write: those of `seeds` after a few random edits, where they still parse. */
export function mutatedSelectors(seeds, count) {
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 0, 1, 3), fc.constantFrom('', ...PIECES));
  const apply = (text, [place, removed, piece]) => {
    const at = place % (text.length + 1);
    const edited = text.slice(0, at) + piece + text.slice(at + removed);
    return syntaxTreeOf(edited) ? edited : text;
  };
  const mutant = fc
    .tuple(fc.constantFrom(...seeds), fc.array(edit, { minLength: 12, maxLength: 12 }))
    .map(([seed, edits]) => edits.reduce(apply, seed));
  return [...new Set(fc.sample(mutant, { seed: 1, numRuns: count, unbiased: true }))];
}
