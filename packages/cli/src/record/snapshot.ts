/** Playwright's aria snapshot of an element, made to hold on another run. */

import { maskChanging } from '@ariapath/engine/meaning';
import { HIDDEN, hideSecrets } from '@ariapath/engine/secrets';
import { escaped, type Variables } from '@ariapath/engine/syntax';
import type { Page } from 'playwright-core';
import type { Session } from '../session/browser.js';
import { targetOf } from '../session/protocol.js';

/** A line is `- role "name" [states]: text`, and all before the colon is in single quotes if YAML needs that. */
const LINE = /^( *- )(?:'((?:[^']|'')*)'|((?:"(?:[^"\\]|\\.)*"|[^:"])*))(?::(?: (.*))?)?$/;

/** A regular expression for a text of which a part changes or is secret. */
function loosened(text: string, secrets: string[]): string | undefined {
  const open = maskChanging(hideSecrets(text, secrets).replaceAll('*', HIDDEN)).replaceAll(HIDDEN, '*');
  if (open === text) return undefined;
  const words = open.split(/[* ]+/).map(escaped);
  return `/${words.filter(Boolean).join('.*') || '.*'}/`;
}

const unquoted = (text: string): string =>
  text.startsWith('"') ? JSON.parse(text.replace(/\\x(?=[\da-f]{2})/gi, '\\u00')) : text;

/** Leaves out addresses, and leaves open what changes or is secret. */
export function steadySnapshot(snapshot: string, secrets: string[]): string {
  const lines = snapshot.split('\n').filter((line) => !/^ *- \/url:/.test(line));
  const depthOf = (line = ''): number => line.search(/[^ ]|$/);
  const steady = (line: string, index: number): string => {
    const [, start, inQuotes, plain, text] = LINE.exec(line) ?? [];
    if (!start) return hideSecrets(line, secrets);
    const key = (inQuotes?.replaceAll("''", "'") ?? plain).replace(
      /"(?:[^"\\]|\\.)*"/,
      (name) => loosened(unquoted(name), secrets) ?? name,
    );
    const head = start + (inQuotes === undefined ? key : `'${key.replaceAll("'", "''")}'`);
    if (text === undefined) return depthOf(lines[index + 1]) > depthOf(line) ? `${head}:` : head;
    const pattern = loosened(unquoted(text), secrets);
    return `${head}: ${pattern ? JSON.stringify(pattern) : text}`;
  };
  return lines.map(steady).join('\n');
}

async function pageOf(session: Session, targetId: string): Promise<Page> {
  const context = (session.page as unknown as Page).context();
  for (const page of context.pages()) {
    const protocol = await context.newCDPSession(page);
    const info = await targetOf(protocol).finally(() => protocol.detach());
    if (info.targetId === targetId) return page;
  }
  throw new Error('The tab is closed.');
}

const TIMEOUT = 5000;

export async function takeSnapshot(
  session: Session,
  targetId: string,
  selector: string,
  variables?: Variables,
): Promise<string> {
  const { locate } = await import('@ariapath/playwright');
  const locator = await locate(await pageOf(session, targetId), selector, variables, { timeout: TIMEOUT });
  return locator.ariaSnapshot({ timeout: TIMEOUT });
}
