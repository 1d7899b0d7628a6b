import { expect, test } from '@playwright/test';
import { areOpposites } from '../../src/entries/meaning.js';
import { recordOf } from '../../src/meaning/records.js';
import { Tree } from '../../src/tree/tree.js';
import { pageOf } from '../page.js';

/** The record of `#t` is `#r`, or there is none. */
for (const [title, html] of Object.entries({
  'a row': '<table><tr><th>Item<th><tr id=r><td>Tea<td><button id=t>Go</button></table>',
  'no header row': '<table><tr><th id=t>Item<th>Price<tr><td>Tea<td>2</table>',
  'a list item that is alone': '<ul><li id=r>Tea <button id=t>Go</button></ul>',
  'boxes that are built alike': '<div><b>Tea</b><p><input></p></div><div id=r><b>Salt</b><p><input id=t></p></div>',
  'boxes of which one has a badge':
    '<div class=a><b>Tea</b><i>new</i><input></div><div class="a active" id=r><b>Salt</b><input id=t></div>',
  'no boxes that are built differently': '<div><h1>Tea</h1><p>Hot</p></div><div><b>Salt</b><input id=t></div>',
  'no wrappers of one command each': '<div><button>Cut</button></div><div><button id=t>Copy</button></div>',
  'the one item of a list without roles': '<div class=todo-list><div class=todo-item id=r>Tea <input id=t></div></div>',
})) {
  test(`records: ${title}`, () => {
    const page = pageOf(html);
    const record = recordOf(new Tree(page).node(page.querySelector('#t')));
    expect(record?.element ?? null).toBe(page.querySelector('#r'));
  });
}

test('opposites', () => {
  const pairs = (list: string) => list.split('; ').map((pair) => pair.split('/') as [string, string]);
  for (const pair of pairs(
    "Log in/Log out; Enable/Disable; Saved/Not saved; Lock/Unlock; Accept/Decline; alert-success/alert-danger; Valid/Invalid; Can save/Can't save",
  ))
    expect(areOpposites(...pair), pair.join()).toBe(true);
  for (const pair of pairs('Log in/Sign in; Delete/Remove; Save/Save changes; Move to/Move into; Go/Go'))
    expect(areOpposites(...pair), pair.join()).toBe(false);
});
