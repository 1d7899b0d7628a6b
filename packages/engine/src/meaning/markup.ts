/** What an element's author wrote in its markup, without what a build or a library generated. */

import { hideUrlSecrets } from '../secrets/urls.js';
import { getAttribute, getAttributeNames, tokens } from '../tree/dom.js';
import { flatChildren } from '../tree/flat-tree.js';
import { memo } from '../tree/memo.js';
import { nameOf } from '../tree/name/name.js';
import { walk } from '../tree/structure.js';
import { visibleText } from '../tree/text.js';
import type { TreeNode } from '../tree/tree.js';
import { clip, digestOf, percentDecoded } from './page-text.js';
import { recordOf } from './records.js';
import { wordsOf } from './text/similarity.js';
import { HOOK_ATTRIBUTE, ICON_MARKUP } from './words.js';
import { isGenerated, isWritten, lastingClassesOf } from './written-names.js';

/** Outside a list, a shorter number is one that a person chose, as in `step-2`. */
const MIN_SERIAL_LENGTH = 3;
const MAX_CLASSES = 6;
/** How many of an element's descendants may be its icon. */
const ICON_SEARCH = 8;

export const written = (token: string | null): string => (token && isWritten(token) ? clip(token) : '');

/** A test id or a field's name may well hold a record's number, but not a hash. */
export const unhashed = (token: string | null): string => (token && !isGenerated(token) ? clip(token) : '');

export const classesOf = (node: TreeNode): string => lastingClassesOf(node).toSorted().slice(0, MAX_CLASSES).join(' ');

export function hooksOf(node: TreeNode): string {
  const names = getAttributeNames(node.element).filter((name) => HOOK_ATTRIBUTE.test(name));
  // A command's name often has a namespace, as in `file:save`.
  const writtenInParts = (value: string): string => (value.split(':').every(isWritten) ? clip(value) : '');
  const values = names.sort().map((name) => writtenInParts(node.attribute(name) ?? ''));
  return values.filter((value) => value && !/^(on|off|true|false)$/.test(value)).join(' ');
}

export const testIdOf = ({ element, tree }: TreeNode): string =>
  [tree.options.testIdAttribute ?? [], 'data-testid']
    .flat()
    .map((name) => unhashed(getAttribute(element, name)))
    .find(Boolean) ?? '';

/** The address without what differs from run to run: the page's own origin, a port, tokens and generated ids. */
export function urlOf(node: TreeNode): string {
  const address = (node.attribute('href') ?? node.attribute('src') ?? '').trim();
  if (/^(#!?$|$|javascript:|data:|blob:)/i.test(address)) return '';
  if (address.startsWith('#'))
    return /^#!?\//.test(address) || isWritten(address.slice(1)) ? clip(percentDecoded(address)) : '';
  const host = node.tree.document.location?.hostname;
  const local = address.replace(/^(?:https?:)?\/\/(?:[^/@]*@)?([^/:?#]+)(?::\d+)?/i, (_, name) =>
    name === host ? '' : `//${name}`,
  );
  return clip(
    percentDecoded(hideUrlSecrets(local, '').replace(/(?<==)(?:[\w%.-]{16,}|\d{10,})(?=$|[&#])/g, '')) || '/',
  );
}

/** An inline picture has no name but its outline. Letters alone make the digest one word. */
function drawingOf(node: TreeNode): string {
  const path =
    node.tag === 'svg:svg' &&
    flatChildren(node)
      .map((child) => getAttribute(child, 'd'))
      .find(Boolean);
  if (!path) return '';
  return digestOf(path).replace(/\d/g, (digit) => 'ghijklmnop'[Number(digit)]);
}

function iconName(node: TreeNode): string {
  if (node.tag === 'img') return unhashed(/([\w-]+)\.\w+$/.exec(urlOf(node))?.[1] ?? null);
  if (node.tag === 'svg:use')
    return written((node.attribute('href') ?? node.attribute('xlink:href') ?? '').replace(/.*#/, ''));
  const classes = lastingClassesOf(node).join(' ');
  if (!/^(i|svg:svg)$|icon/.test(node.tag) && !ICON_MARKUP.test(classes)) return '';
  const given = ['data-icon', 'data-feather', 'data-testid', 'name'].map((name) => written(node.attribute(name)));
  return given.find(Boolean) ?? (drawingOf(node) || classes);
}

export const iconOf = memo((node): string => {
  const names: string[] = [];
  let left = ICON_SEARCH;
  walk(node, (inner) => {
    names.push(iconName(inner));
    return --left ? true : 'stop';
  });
  // An icon button's own classes are the same for every icon.
  if (!names.some(Boolean) && node.tag !== 'img') names.push(iconName(node));
  return clip([...new Set(names.flatMap((name) => tokens(name)))].join(' '));
});

/** Whether a test id is generated, or holds a number that the page does not show: a place in a list, or a database's key. */
export function holdsSerial(id: string, node: TreeNode): boolean {
  if (isGenerated(id)) return true;
  const [number] = /(?<![a-z\d])\d+/i.exec(id) ?? [];
  const record = number ? recordOf(node) : null;
  if (!number || (!record && number.length < MIN_SERIAL_LENGTH)) return false;
  return !wordsOf(`${nameOf(node)} ${visibleText(record ?? node)}`).includes(number);
}

/** A number or a hash in an address is another on other data. */
export const isAddressOfData = (url: string): boolean => isGenerated(url) || /[/=:]\d+(?![^/?&])/.test(url);
