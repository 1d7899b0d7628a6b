/** Reads the value of each option, or refuses it. */
import { nearestWord, quoted } from '@ariapath/engine/syntax';
import { Failure } from '../failure.js';
import type { Size } from './settings.js';

export function refuse(message: string): never {
  throw new Failure('usage', message);
}

export function oneOf<Word extends string>(what: string, word: string, words: Word[], prefix = ''): Word {
  if (words.includes(word as Word)) return word as Word;
  const nearest = nearestWord(word, words);
  const hint = nearest ? `Did you mean ${prefix}${nearest}?` : `Use ${words.map((each) => prefix + each).join(', ')}.`;
  return refuse(`Unknown ${what} ${quoted(prefix + word)}. ${hint}`);
}

export function wholeNumber(flag: string, text: string | undefined, max: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= max) return Number(text);
  return refuse(`--${flag} takes a whole number from 1 to ${max}, but got ${quoted(text)}.`);
}

export function variable(text: string): [string, string] {
  const match = /^([\p{L}\p{N}_.-]+)=(.*)$/su.exec(text);
  return match ? [match[1], match[2]] : refuse(`--var takes name=value, but got ${quoted(text)}.`);
}

/** Chromium draws no larger page. */
const MAX_PIXELS = 10_000;

export function size(text: string | undefined): Size | undefined {
  if (text === undefined) return undefined;
  const [width, height] = /^\s*(\d+)\s*[,x]\s*(\d+)\s*$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (Math.min(width, height) > 0 && Math.max(width, height) <= MAX_PIXELS) return { width, height };
  return refuse(
    `--viewport-size takes a width and a height up to ${MAX_PIXELS}, as in "800,600", but got ${quoted(text)}.`,
  );
}

export function attributeNames(text: string | undefined): string | undefined {
  if (text === undefined || /^[\w:.-]+(, ?[\w:.-]+)*$/.test(text)) return text;
  return refuse(`--test-id-attribute takes the name of an attribute, but got ${quoted(text)}.`);
}

/** Words, or a regular expression as its parts, which can be sent to a page. */
export type Ignored = string | { source: string; flags: string };

export function ignored(text: string): Ignored {
  if (!text.trim()) refuse('--ignore takes words or a /regular expression/, but got nothing.');
  const [, source, flags] = /^\/(.+)\/([dgimsuvy]*)$/s.exec(text) ?? [];
  if (source === undefined) return text;
  try {
    return { source: new RegExp(source, flags).source, flags };
  } catch (error) {
    return refuse(`--ignore cannot read ${quoted(text)}. ${(error as Error).message}.`);
  }
}
