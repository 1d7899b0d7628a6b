import { isRole } from '../aria/roles.js';

/**
 * Whether a selector under Puppeteer's `aria/` prefix is ours, rather than a name for Puppeteer's own handler. Names such
 * as `@maria` and `form[email]` look like ours, so only what `parses` is. A mistake after `@document` or `@*` is still
 * ours, and gets its error.
 */
export function isOursUnderAria(selector: string, parses: (selector: string) => boolean): boolean {
  if (/^\s*@(\*|document(?![\p{L}\p{N}_-]))/u.test(selector)) return true;
  // These were names before they were steps. Ours are reached as `@.controls`.
  if (/^\s*@(controls|errormessage)\b/i.test(selector)) return false;
  if (/^\s*@/.test(selector)) return parses(selector);
  const role = /^\s*([a-z-]+)\[/i.exec(selector)?.[1];
  if (!role || !isRole(role.toLowerCase())) return false;
  if (/\[\s*role\s*=/.test(selector.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, '""'))) return false;
  return parses(selector);
}
