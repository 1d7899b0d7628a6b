/** Narrows a test command to some files, where its words show how. Any other command runs whole. */
import { relative, sep } from 'node:path';
import { escaped } from '@ariapath/engine/syntax';

// Mocha is not among them: a file that was left out may hold the root hooks of the others.
const RUNNERS = [
  { words: /(^|[\\/])(playwright|cli\.js) test$/, takesPatterns: true },
  { words: /(^|[\\/])jest(\.js)?$/, takesPatterns: true },
  { words: /(^|[\\/])vitest(\.mjs)? run$/, takesPatterns: false },
];

export function narrowed(command: string[], files: string[]): string[] {
  const paths = files.map((file) => relative('.', file).replaceAll(sep, '/'));
  const isFilter = (word: string, index: number, words: string[]): boolean =>
    word.startsWith('--shard') || word === '--' || !(word.startsWith('-') || /^-[^=]*$/.test(words[index - 1] ?? ''));
  if (/(^|[\\/])node$/.test(command[0]) && command.includes('--test'))
    return command.slice(1).every((word) => /^--(?!test-shard)/.test(word)) ? [...command, ...paths] : command;
  for (const { words, takesPatterns } of RUNNERS) {
    const at = command.findIndex((word, index) => words.test(word) || words.test(`${command[index - 1]} ${word}`)) + 1;
    if (!at || command.slice(at).some(isFilter)) continue;
    const names = takesPatterns ? paths.map((path) => path.split('/').map(escaped).join('/')) : paths;
    return command.toSpliced(at, 0, ...names);
  }
  return command;
}
