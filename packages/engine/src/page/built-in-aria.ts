import { isRole } from '../aria/roles.js';

/**
 * Whether a selector under Puppeteer's `aria/` prefix is ours, rather than a name for Puppeteer's own handler. `parses`
 * settles a role that is not in lower case, as in `Search[1]`, which is likelier a name.
 */
export function isOursUnderAria(selector: string, parses: (selector: string) => boolean): boolean {
  if (/^\s*@/.test(selector)) return true;
  const role = /^\s*([a-z-]+)\[/i.exec(selector)?.[1];
  if (!role || !isRole(role.toLowerCase())) return false;
  if (/\[\s*role\s*=/.test(selector.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, '""'))) return false;
  return role === role.toLowerCase() || parses(selector);
}
