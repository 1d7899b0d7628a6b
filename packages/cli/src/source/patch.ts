/** Writes edits as a patch, or into the files. */
import { resolve } from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import MagicString from 'magic-string';
import { writeAll } from '../write-all.js';
import type { Edit } from './change.js';
import type { SourceFile } from './file.js';

export { writeAll };

const CONTEXT_LINES = 3;

export function editedTexts(edits: Edit[]): [SourceFile, string][] {
  const texts = new Map<SourceFile, MagicString>();
  for (const { file, start, end, text } of edits) {
    const edited = texts.get(file) ?? new MagicString(file.text);
    texts.set(file, text ? edited.update(start, end, text) : edited.remove(start, end));
  }
  return [...texts]
    .map(([file, text]): [SourceFile, string] => [file, text.toString()])
    .sort(([a], [b]) => (a.name < b.name ? -1 : 1));
}

/** Without git's own header, `git apply` reads the paths from the working folder, also below a repository's root. */
export const patchOf = (edits: Edit[]): string =>
  editedTexts(edits)
    .map(([{ name, text }, edited]) =>
      createTwoFilesPatch(`a/${name}`, `b/${name}`, text, edited, undefined, undefined, {
        context: CONTEXT_LINES,
        headerOptions: FILE_HEADERS_ONLY,
      }),
    )
    .join('');

export interface Delivery {
  /** The patch's file, as the user would type it. */
  patch: string | null;
  written: string[];
}

export function deliver(edits: Edit[], write: boolean, output: string | undefined): Delivery {
  if (!edits.length) return { patch: null, written: [] };
  const sources = write ? editedTexts(edits) : [];
  const files = sources.map(([{ path }, text]): [string, string] => [path, text]);
  writeAll(output ? [[resolve(output), patchOf(edits)], ...files] : files);
  return { patch: output ?? null, written: sources.map(([{ name }]) => name) };
}
