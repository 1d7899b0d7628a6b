import { printable } from './text.js';

const CONTEXT = 60;

function excerpt(selector: string, position: number): string {
  const flatten = (text: string): string => printable(text.replace(/\s/g, ' '));
  const before = (position > CONTEXT ? '…' : '') + flatten(selector.slice(Math.max(0, position - CONTEXT), position));
  const after =
    flatten(selector.slice(position, position + CONTEXT)) + (selector.length > position + CONTEXT ? '…' : '');
  return `  ${before}${after}\n  ${' '.repeat(before.length)}^`;
}

/** A selector that cannot be run. The message shows it and points at the place. */
export class SelectorError extends Error {
  override name = 'SelectorError';

  constructor(
    readonly reason: string,
    readonly selector: string,
    /** The offset in `selector` of what is wrong. */
    readonly position: number,
    /** The nearest valid word, if one is near. */
    readonly suggestion?: string,
  ) {
    const offer = suggestion === undefined ? '' : ` Did you mean "${printable(suggestion)}"?`;
    super(`${reason}${offer}\n${excerpt(selector, position)}`);
  }
}
