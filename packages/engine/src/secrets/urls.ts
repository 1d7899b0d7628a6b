/** Which parts of a URL are secret. The URL may be relative. */
import { HIDDEN } from './text.js';
import { introducesToken, isSecretKey } from './words.js';

export interface UrlSecret {
  /** A `token` is named as one. A `random` value may be a token or a record's id: never store it, but a test may go to it. */
  kind: 'password' | 'token' | 'random';
  /** Decoded. */
  value: string;
  start: number;
  end: number;
}

/** A value this long can be random by its looks alone. One that a word such as "reset" introduces may be half as long. */
const RANDOM_LENGTH = 16;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Whether letters, capitals and digits take turns more often than in words with a number, such as "release-notes-2024". */
function looksRandom(value: string, minLength: number): boolean {
  if (value.length < minLength || /[^\w.~+/=-]/.test(value)) return false;
  if (/^[\da-f-]+$/i.test(value) && /\d/.test(value)) return !/^\d{4}-\d\d-/.test(value);
  const runs = value.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
  const pieces = value.split(/[^a-z\d]+/i).length;
  return runs.length - pieces >= Math.max(3, value.length / 4);
}

function kindOf(value: string, key: string, isParameter: boolean): UrlSecret['kind'] | undefined {
  if (/^eyJ[\w-]+\.[\w-]+\./.test(value) || (isParameter && isSecretKey(key))) return 'token';
  if (introducesToken(key) && looksRandom(value, RANDOM_LENGTH / 2)) return 'token';
  return looksRandom(value, RANDOM_LENGTH) ? 'random' : undefined;
}

/** In the order in which they stand. */
export function secretsInUrl(url: string): UrlSecret[] {
  const found: UrlSecret[] = [];
  const add = (kind: UrlSecret['kind'] | undefined, raw: string, end: number): void => {
    if (kind && raw) found.push({ kind, value: decoded(raw), start: end - raw.length, end });
  };
  if (/^(data|blob|javascript|about|file):/i.test(url)) return found;
  const [origin = '', login = '', password = ''] =
    /^((?:[a-z][\w+.-]*:)?\/\/(?:[^/?#:@]*:([^/?#]*)@)?)[^/?#]*/i.exec(url) ?? [];
  add('password', password, login.length - 1);
  let previous = '';
  for (const { 0: piece, 1: key, 2: parameter, index } of url
    .slice(origin.length)
    .matchAll(/([^/?#&;=]+)=([^#&;]*)|[^/?#&;]+/g)) {
    const raw = parameter ?? piece;
    add(kindOf(decoded(raw), decoded(key ?? previous), key !== undefined), raw, origin.length + index + piece.length);
    previous = piece;
  }
  return found;
}

/** The URL with a mark in the place of each part that is or may be secret. */
export const hideUrlSecrets = (url: string, mark = HIDDEN): string =>
  secretsInUrl(url).reduceRight((text, { start, end }) => text.slice(0, start) + mark + text.slice(end), url);
