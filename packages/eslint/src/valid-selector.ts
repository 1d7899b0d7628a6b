import { printable } from '@ariapath/engine/syntax';
import type { Rule } from 'eslint';
import type { Misplacement } from './misplaced.js';
import { HOLE, type Range, rangeOf } from './source-text.js';
import { forEachUse, type Use } from './uses.js';

/** The characters that an error is about: a word, with the colon of a pseudo-class, or else one sign. */
function wrongPart({ source: { text }, error }: Use): Range {
  const position = error?.position ?? 0;
  const start = text[position - 1] === ':' && error?.reason.startsWith('Unknown pseudo') ? position - 1 : position;
  const quote = error?.suggestion && /["']/.test(text[start]) ? 1 : 0;
  return [start + quote, start + quote + (/^[:.#]?[\w-]+/.exec(text.slice(start + quote))?.[0].length ?? 1)];
}

/** Whether the parser gets past the word once it is replaced. `:has-text("…")` needs more than another word. */
function mends({ source, reread }: Use, [start, end]: Range, word: string): boolean {
  if (/["'`\\…]/.test(word)) return false;
  const text = source.text.slice(0, start) + word + source.text.slice(end);
  const { error } = reread({ text, ranges: text.split('').map((): Range => [0, 0]) });
  return !error || error.position > start + word.length;
}

function report(
  context: Rule.RuleContext,
  range: Range,
  messageId: string,
  message: string,
  word?: string,
  label = word,
): void {
  const [start, end] = range.map((index) => context.sourceCode.getLocFromIndex(index));
  const fix: Rule.ReportFixer = (fixer) => fixer.replaceTextRange(range, word as string);
  const suggest = word === undefined ? [] : [{ messageId: 'replace', data: { word: label as string }, fix }];
  context.report({ loc: { start, end }, messageId, data: { message }, suggest });
}

function reportError(context: Rule.RuleContext, use: Use): void {
  if (!use.error) return;
  const { reason, suggestion } = use.error;
  const part = wrongPart(use);
  const range = use.source.text ? rangeOf(use.source, ...part) : rangeOf(use.whole, 0, use.whole.text.length);
  const offer = suggestion === undefined ? '' : ` Did you mean "${printable(suggestion)}"?`;
  const hint = reason.startsWith('Unknown pseudo') ? ' List your own in settings.ariapath.pseudos.' : '';
  const word = suggestion !== undefined && mends(use, part, suggestion) ? suggestion : undefined;
  report(context, range, 'invalid', reason + offer + hint, word);
}

function reportMisplaced(context: Rule.RuleContext, { kind, source, replacement }: Misplacement): void {
  const word = replacement?.includes(HOLE) ? undefined : replacement;
  report(context, rangeOf(source, 0, source.text.length), kind, '', word, word?.replace(/(?<=[=/]).$/s, ''));
}

export const validSelector: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Report a selector that ariapath cannot parse, or will never be given', recommended: true },
    hasSuggestions: true,
    schema: [],
    messages: {
      invalid: '{{ message }}',
      unprefixed:
        'Without a prefix the host reads this as CSS. Start with "aria=" in Playwright, or "ariapath/" in Puppeteer.',
      puppeteerPrefix: 'This prefix is for Puppeteer. In Playwright, start with "aria=".',
      playwrightChain: 'Only Playwright takes a prefix after ">>". In Puppeteer, write ::-p-ariapath(…).',
      replace: 'Write "{{ word }}".',
    },
  },
  create: (context) =>
    forEachUse(
      context,
      (use) => reportError(context, use),
      (misplacement) => reportMisplaced(context, misplacement),
    ),
};
