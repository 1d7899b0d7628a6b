/** The files in `.ariapath/`, and the place of each use in them. */
import { createHash } from 'node:crypto';
import { isAbsolute, join, relative, sep } from 'node:path';
import type { Recollection } from '@ariapath/engine/suite';
import { has } from '../host.js';
import { DIRECT_METHODS, plain } from './calls.js';
import type { AttemptNote } from './protocol.js';
import { continues, groupsOf } from './spans.js';
import type { Visit } from './visit.js';

export const MEMORY_FOLDER = '.ariapath';
export const MEMORY_VERSION = 1;
const KEY_LENGTH = 12;

/** For each locator, what it found at each place where the test uses it. The last one also stands for all later places. */
export type TestMemory = Record<string, (Recollection | null)[]>;

export interface Memory {
  version: number;
  tests: Record<string, TestMemory>;
}

/** There is none for a test file outside the project. */
export function memoryFileOf(root: string, testFile: string): string | undefined {
  const path = relative(root, testFile);
  if (!testFile || isAbsolute(path) || path.split(sep)[0] === '..') return undefined;
  return join(root, MEMORY_FOLDER, `${path}.json`);
}

/** The links before `cut`, as the memory knows them. */
export interface Entry {
  cut: number;
  key: string;
  ordinal: number;
}

/** A digest, since a locator may hold what was typed. */
function keyAt({ use: { chain, root } }: Visit, cut: number): string {
  const calls = chain.slice(0, cut).filter(({ method }) => method !== 'describe');
  const text = calls.map(plain).map(({ method, args }) => [DIRECT_METHODS.test(method) ? 'locator' : method, ...args]);
  const hash = createHash('sha256').update(JSON.stringify([has(root, 'contentFrame'), text]));
  return hash.digest('hex').slice(0, KEY_LENGTH);
}

const placesByKey = new WeakMap<AttemptNote, Map<string, Map<string, number>>>();

/** Places are numbered in the order in which a test comes to them, which moving lines does not change. */
function ordinalOf({ attempt }: Visit, key: string, place: string): number {
  const byKey = placesByKey.get(attempt) ?? new Map<string, Map<string, number>>();
  const places = byKey.get(key) ?? new Map<string, number>();
  placesByKey.set(attempt, byKey.set(key, places));
  if (!places.has(place)) places.set(place, places.size);
  return places.get(place) as number;
}

/** The whole chain comes last. Before it stands each scope on the way, which can break by itself. */
export function entriesOf(visit: Visit): Entry[] {
  const { chain, stack } = visit.use;
  const ends = new Set(groupsOf(chain).map(({ to }) => to));
  return chain.flatMap((link, index) => {
    const cut = index + 1;
    const isWhole = cut === chain.length;
    if (!isWhole && !ends.has(cut) && continues(chain, cut)) return [];
    const key = keyAt(visit, cut);
    return { cut, key, ordinal: ordinalOf(visit, key, JSON.stringify(isWhole ? stack : link.stack)) };
  });
}
