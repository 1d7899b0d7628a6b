import { expect, test } from '@playwright/test';
import { explain } from '../../src/index.js';
import { pageOf } from '../page.js';

const page = pageOf(`
  <button aria-expanded=false>Closed</button><button aria-controls=later>Early</button>
  <button aria-controls=menu>Menu</button><ul id=menu role=menu hidden><li role=menuitem>Cut</ul>
  <input aria-label=Fine aria-errormessage=wrong><input aria-label=Mail aria-invalid=true aria-errormessage=wrong>
  <span id=wrong>Needs an @</span>`);

for (const [selector, ...lines] of [
  [
    '@*.button("Closed").controls',
    'Step 3, controls, matches nothing from button("Closed").',
    'It has no aria-controls. It is collapsed, and many widgets set that only while they are open.',
  ],
  [
    '@*.button.errormessage',
    'Step 3, errormessage, matches nothing from the 3 elements that the steps before it select.',
    'None of them has aria-errormessage.',
  ],
  [
    '@*.button("Early").controls.option',
    'Step 3, controls, matches nothing from button("Early").',
    'button("Early") has aria-controls="later", but no element there has that id. It may not be rendered yet.',
  ],
  [
    '@*.textbox("Fine").errormessage',
    'Step 3, errormessage, matches nothing from textbox("Fine").',
    'textbox("Fine") has aria-errormessage, but that counts only while it is invalid.',
  ],
  [
    '@*.button("Menu").controls.menuitem',
    'Step 3, controls, matches nothing from button("Menu").',
    'aria-controls points to:',
    '  menu[hidden]',
    'Did you mean:',
    '  @*.button("Menu").controls[include-hidden].menuitem[include-hidden]',
    '    (it is hidden because menu has the hidden attribute)',
  ],
  [
    '@*.textbox("Mail").errormessage("Needs an @")',
    'Step 3, errormessage("Needs an @"), matches nothing from textbox("Mail").',
    'aria-errormessage points to:',
    '  generic[text="Needs an @"]',
    'Did you mean:',
    '  @*.textbox("Mail").errormessage[text="Needs an @"]',
    '    (that is its text, and it has no name)',
  ],
]) {
  test(selector, () => expect(explain(page, selector).split('\n').slice(1)).toEqual(lines));
}
