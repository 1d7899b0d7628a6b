/** Small pages in a JSON file, each `{ id, html, does, says? }`, which log to `window.done`. */
import { readFileSync } from 'node:fs';
import { PageError } from '../../scripts/pages.mjs';
import { click, clickAt, drag, hover, press, type, upload, wait } from './flows/steps.mjs';

const PHRASES = [
  [/^click (\S+), choose a file$/, (target) => upload(target, 'chosen.txt')],
  [/^click (\S+) at (\d+)% of its width$/, (target, share) => click(target, [share / 100, 0.5])],
  [/^click at (\d+),(\d+)$/, (x, y) => clickAt(Number(x), Number(y))],
  [/^wait ([\d.]+) s$/, (seconds) => wait(seconds * 1000)],
  [/^click (\S+)$/, click],
  [/^hover (\S+)$/, hover],
  [/^type (.+)$/, type],
  [/^press (\S+)$/, press],
  [/^drag (\S+) onto (\S+)$/, drag],
];

function stepOf(phrase) {
  const [pattern, make] = PHRASES.find(([each]) => each.test(phrase)) ?? [];
  if (!pattern) throw new Error(`"${phrase}" is no step. Use click, hover, type, press, drag, wait or choose a file.`);
  return make(...pattern.exec(phrase).slice(1));
}

function flowOf(entry, index) {
  const { id, html, does, says } = entry ?? {};
  if (![id, html, does].every((value) => typeof value === 'string'))
    throw new Error(`Case ${index + 1} needs the texts id, html and does.`);
  const steps = does.split(/, (?!choose a file)/).map(stepOf);
  return { name: id, group: 'cases', page: { html, logName: 'done' }, ready: 'body', steps, says };
}

export function readCases(path) {
  try {
    const cases = JSON.parse(new TextDecoder().decode(readFileSync(path)));
    if (!Array.isArray(cases)) throw new Error('It holds no list.');
    return cases.map(flowOf);
  } catch (error) {
    throw new PageError(`Cannot read the cases in ${path}: ${error.message}`);
  }
}
