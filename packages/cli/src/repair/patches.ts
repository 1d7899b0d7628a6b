/** Delivers the safe edits, and those for review as a second patch that applies on top of them. */
import { resolve } from 'node:path';
import type { Edit } from '../source/change.js';
import { type Delivery, editedTexts, patchOf, writeAll } from '../source/patch.js';

export interface RepairDelivery extends Delivery {
  reviewPatch: string | null;
}

export const reviewPatchOf = (output = 'ariapath-repair.patch'): string =>
  output.replace(/(\.(patch|diff))?$/, (ending) => `-review${ending || '.patch'}`);

/** The same edits, for the files as they are once `first` is in. */
function onTopOf(first: Edit[], edits: Edit[]): Edit[] {
  const files = new Map(
    editedTexts(first).map(([file, text]) => [file, Object.create(file, { text: { value: text } })]),
  );
  return edits.map(({ file, start, end, text }) => {
    const earlier = first.filter((edit) => edit.file === file && edit.end <= start);
    const shift = earlier.reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), 0);
    return { file: files.get(file) ?? file, start: start + shift, end: end + shift, text };
  });
}

export function deliverBoth(safe: Edit[], review: Edit[], write: boolean, output: string | undefined): RepairDelivery {
  const patch = safe.length && output ? output : null;
  const reviewPatch = review.length ? reviewPatchOf(output) : null;
  const sources = write ? editedTexts(safe) : [];
  const files = sources.map(([{ path }, text]): [string, string] => [path, text]);
  if (patch) files.push([resolve(patch), patchOf(safe)]);
  if (reviewPatch) files.push([resolve(reviewPatch), patchOf(onTopOf(safe, review))]);
  if (files.length) writeAll(files);
  return { patch, reviewPatch, written: sources.map(([{ name }]) => name) };
}
