/** Whether a piece of text could be part of a wanted name, however styles spell it. */

/** Letters and digits alone, in a form that no case, `text-transform`, composition or split surrogate pair changes. */
export const fold = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]|[\u{10000}-\u{10ffff}]/gu, '');

/** Whether the letters and digits of `text` occur, in order, in the folded name. */
export function fits(text: string, folded: string): boolean {
  let at = 0;
  for (let index = 0; index < text.length; index++) {
    let code = text.charCodeAt(index);
    if (code > 127) return folded.includes(fold(text.slice(index)), at);
    if (code >= 97 && code <= 122) code -= 32;
    else if (!(code >= 65 && code <= 90) && !(code >= 48 && code <= 57)) continue;
    while (at < folded.length && folded.charCodeAt(at) !== code) at++;
    if (at++ >= folded.length) return false;
  }
  return true;
}
