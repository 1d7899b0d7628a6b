import {
  EXPLANATIONS,
  FORM,
  FORM_TREE,
  HIDINGS,
  hiddenEnding,
  INSPECTIONS,
  PAGE,
} from '../packages/engine/test/explain/cases.js';
import { expect, HOSTS, test } from './hosts.js';

/** Causes that jsdom cannot have. */
const BROWSER_HIDINGS = [
  [
    '<button>Go</button><dialog id=d aria-label=Share></dialog><script>d.showModal()</script>',
    'dialog("Share") is open and modal',
  ],
  ['<video><button>Go</button></video>', '<video> is not rendered'],
];

for (const host of HOSTS) {
  test(`${host} explains selectors`, async ({ driverFor }) => {
    const { open, adapter, page } = await driverFor(host);
    await open(PAGE);
    for (const [selector, lines] of EXPLANATIONS) {
      expect.soft(await adapter.explain(page as never, selector)).toBe(lines.join('\n'));
    }
  });

  test(`${host} says why an element is hidden`, async ({ driverFor }) => {
    const { open, adapter, page } = await driverFor(host);
    for (const [html, reason] of [...HIDINGS, ...BROWSER_HIDINGS]) {
      await open(html);
      const text = await adapter.explain(page as never, '@*.button("Go")');
      expect.soft(text.split('\n').slice(-3)).toEqual(hiddenEnding(reason));
    }
  });

  test(`${host} prints the tree and inspects elements, without the password`, async ({ driverFor }) => {
    const { open, adapter, page, target, fill } = await driverFor(host);
    await open(FORM);
    await fill('textbox[name="Password"]', 'typed secret');
    await fill('textbox[name="User"]', 'ann');
    await page.mouse.click(0, 0);
    expect(await adapter.formatTree(page as never)).toBe(FORM_TREE.join('\n'));
    expect(await adapter.formatTree(target('#terms') as never)).toBe('checkbox("Terms")');
    for (const [id, expected] of Object.entries(INSPECTIONS)) {
      expect.soft(await adapter.inspect(target(`#${id}`) as never)).toEqual(expected);
    }
  });
}
