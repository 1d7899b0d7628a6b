import fc from 'fast-check';

const SYNTAX = [
  ...'"\'`\\/.,*@()[]:=<>+~^$|!{} \n',
  '>>',
  '{~',
  '~}',
  '{~v~}',
  '${',
  'like',
  ' i',
  '\\u00',
  '$&',
  'nth=0',
];

/** Text that is full of what selectors are made of. */
export const awkwardText = fc
  .array(fc.oneof(fc.constantFrom(...SYNTAX), fc.string({ unit: 'grapheme', maxLength: 2 })), { maxLength: 8 })
  .map((parts) => parts.join(''));

const TOKENS =
  'button document element parent row LAST INDEX NAME name level checked has not is css nth-child of 0 2n -1 "a" /a/ true';

export const nearlySelectors = fc
  .array(
    fc.oneof(
      fc.constantFrom(...SYNTAX),
      fc.constantFrom(...TOKENS.split(' ')),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
    { maxLength: 14 },
  )
  .map((parts) => parts.join(''));
