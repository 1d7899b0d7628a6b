/**
 * What each release printed, or showed in its manual, kept as it was. Add a folder for a later release, and change a file
 * only where its result was wrong.
 */
import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('releases/', import.meta.url);

/** For each release, its commit and the content of one of its files. */
export const inEachRelease = (file: string) =>
  readdirSync(FOLDER).map((release) => [
    release,
    JSON.parse(readFileSync(new URL(`${release}/${file}`, FOLDER), 'utf8')),
  ]);
