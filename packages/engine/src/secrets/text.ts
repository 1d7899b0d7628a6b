/** Finds known secrets in text, however a URL, a string literal or a style sheet has spelt them. */
import { escaped } from '../syntax/text.js';

/** What stands in the place of a secret. */
export const HIDDEN = '‹secret›';

/** A shorter secret occurs in any text by chance, and marking those places would spell it out. It counts only as a whole text. */
const MIN_LENGTH = 3;
/** A shorter secret counts only as a whole word. */
const DISTINCT_LENGTH = 6;
/** A text that was cut short may end in the start of a secret. */
const CUT_LENGTH = 4;

export type SecretPart = string | { secret: string };

function spellingsOf(character: string): string {
  const itself = `\\u{${character.codePointAt(0)?.toString(16)}}`;
  if (/[a-z\d]/i.test(character)) return itself;
  if (/\s/.test(character)) return '(?:\\s+|\\+|%20|%0a|\\\\n)';
  const bytes = [...new TextEncoder().encode(character)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`);
  return `(?:${bytes.join('')}|\\\\*${itself})`;
}

function patternFor(secret: string, flags: string): RegExp {
  const characters = [...secret.trim().replace(/\s+/g, ' ')].map(spellingsOf);
  const whole = characters.join('');
  if (characters.length < MIN_LENGTH) return new RegExp(`^${whole}$`, flags);
  if (characters.length < DISTINCT_LENGTH)
    return new RegExp(`(?<=^|[^\\p{L}\\p{N}]|%[\\da-fA-F]{2})${whole}(?![\\p{L}\\p{N}])`, flags);
  return new RegExp(whole, flags);
}

function split(text: string, secrets: Iterable<string>, patternOf: (secret: string) => RegExp | string): SecretPart[] {
  let parts: SecretPart[] = [text];
  for (const secret of [...secrets].filter((each) => each.trim()).sort((a, b) => b.length - a.length)) {
    if (secret.length < MIN_LENGTH && parts.length > 1) continue;
    const pattern = patternOf(secret);
    const around = (piece: string, index: number): SecretPart[] => (index ? [{ secret }, piece] : [piece]);
    parts = parts.flatMap((part) => (typeof part === 'string' ? part.split(pattern).flatMap(around) : [part]));
  }
  return parts.filter((part) => part !== '');
}

/** The text in pieces, with each secret that it holds as it is, so that code can put the text together again. */
export function splitAtSecrets(text: string, secrets: Iterable<string>): SecretPart[] {
  const all = [...secrets];
  if (all.includes(text) && text) return [{ secret: text }];
  return split(text, all, (secret) => {
    if (secret.length < MIN_LENGTH) return /(?!)/;
    return secret.length < DISTINCT_LENGTH
      ? new RegExp(`(?<![\\p{L}\\p{N}])${escaped(secret)}(?![\\p{L}\\p{N}])`, 'u')
      : secret;
  });
}

/** The same for a URL, in which a secret may be percent-encoded. */
export const splitUrlAtSecrets = (url: string, secrets: Iterable<string>): SecretPart[] =>
  split(
    url,
    secrets,
    (secret) =>
      new RegExp(
        patternFor(secret, 'u').source.replace(
          /%[\da-f]{2}(?:%[\da-f]{2})*/g,
          (bytes) => `(?:${bytes}|${bytes.toUpperCase()})`,
        ),
        'u',
      ),
  );

/** Takes out the start of a secret where an ellipsis or a wildcard has cut it. */
function hideCut(text: string, secret: string, mark: string): string {
  return text.replace(/[^…*]+(?=…|\*)/g, (piece) => {
    for (let length = Math.min(secret.length - 1, piece.length); length >= CUT_LENGTH; length--)
      if (piece.endsWith(secret.slice(0, length))) return piece.slice(0, -length) + mark;
    return piece;
  });
}

/** The text for a person to read, with a mark in the place of each secret, in any case, encoding or escaping. */
export function hideSecrets(
  text: string,
  secrets: Iterable<string>,
  markFor: (secret: string) => string = () => HIDDEN,
): string {
  const all = [...secrets];
  return split(text, all, (secret) => patternFor(secret, 'iu'))
    .map((part) =>
      typeof part === 'string'
        ? all.reduce((kept, each) => hideCut(kept, each, markFor(each)), part)
        : markFor(part.secret),
    )
    .join('');
}

export const holdsSecret = (text: string, secrets: Iterable<string>): boolean => hideSecrets(text, secrets) !== text;
