/** Reads JSON files of pages that say themselves what they expect. */
import { readFileSync } from 'node:fs';
import { fromCaller } from '../pages.mjs';

function entryOf(file, entry, index) {
  const fault = (text) => new Error(`${file}: entry ${index} ${text}.`);
  if (typeof entry?.html !== 'string') throw fault('has no "html" text');
  const { html, selector, found, needs } = entry;
  const name = String(entry.id ?? entry.source ?? `${file} [${index}]`);
  if (selector === undefined) return { check: 'cases', name, html };
  if (typeof selector !== 'string' || typeof found !== 'boolean') {
    throw fault('needs a "selector" that is text and a "found" that is true or false');
  }
  if (needs && needs !== 'revealInternals') throw fault('has a "needs" other than "revealInternals"');
  if (!html.includes('data-target')) throw fault('marks no element with data-target');
  return { check: 'reports', name, html, reveal: Boolean(needs), report: entry };
}

/** Each entry has a `check`, a `name` and some `html`. */
export function entriesOf(file) {
  let entries;
  try {
    entries = JSON.parse(readFileSync(fromCaller(file), 'utf8').replace(/^\ufeff/, ''));
  } catch (error) {
    throw new Error(`${file} cannot be read as JSON: ${error.message}`);
  }
  if (!Array.isArray(entries) || !entries.length) throw new Error(`${file} must hold a list of { html } entries.`);
  return entries.map((entry, index) => entryOf(file, entry, index));
}
