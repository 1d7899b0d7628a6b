/** A query rules most candidates out by their markup. Whatever it would not rule out by their name or role must stay. */
import { expect, test } from './hosts.js';

const STYLE = `<!doctype html><style>
  .replaced { content: url("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>") / "Picture" }
  .opened::details-content { content-visibility: visible }
</style>`;

/** Each of these may keep an element's text out of a name, or put other text in its place. */
const DECORATIONS = [
  '',
  'style="display: none"',
  'style="display: contents"',
  'style="visibility: hidden"',
  'style="interactivity: inert"',
  'style="interactivity: auto"',
  'style="display: block; content-visibility: hidden"',
  'class="replaced"',
  'class="replaced" style="display: contents"',
  'title="Tip"',
  'aria-label="Label"',
  'aria-hidden="true"',
  'role="navigation"',
  'inert',
  'autofocus',
  'draggable="true"',
  'id="owned"',
  'data-host',
];

const SHAPES = {
  'a link and its child': (outer, inner) => `<a href="#" data-it ${outer}><b ${inner}>Other</b> Kept</a>`,
  'a button and its child': (outer, inner) => `<button data-it ${outer}><b ${inner}>Other</b> Kept</button>`,
  'two wrappers': (outer, inner) => `<a href="#" data-it><div ${outer}><span ${inner}>Other</span></div> Kept</a>`,
  'a button in a cell': (outer, inner) =>
    `<table><tr><th>Head<tr><td data-it><button ${outer}><span ${inner}>Other</span></button> Kept</table>`,
  'a button in a label': (outer, inner) => `<label ${outer}>Kept <button data-it ${inner}>Other</button></label>`,
  'a button with a label': (outer, inner) =>
    `<label for="owned" ${outer}>Kept</label><button data-it ${inner}>Other</button>`,
  'a reference': (outer, inner) =>
    `<nav data-it aria-labelledby="source"></nav><h2 id="source" ${outer}><span ${inner}>Other</span> Kept</h2>`,
  'a closed details that a style opens': (outer, inner) =>
    `<details class="opened"><summary></summary><div ${outer}><a href="#" data-it ${inner}>Kept</a></div></details>`,
  'the summary of a closed details': (outer, inner) =>
    `<details><summary ${outer}><a href="#" data-it ${inner}>Kept</a></summary></details>`,
};

async function open(page) {
  await page.setContent(STYLE);
  await page.addScriptTag({ path: 'dist/ariapath.js' });
}

for (const [title, shape] of Object.entries(SHAPES)) {
  test(`an element is found by its own name: ${title}`, async ({ page }) => {
    await open(page);
    const cases = DECORATIONS.flatMap((outer) => DECORATIONS.map((inner) => shape(outer, inner)));
    const { named, lost } = await page.evaluate((cases) => {
      const tally = { named: 0, lost: [] };
      for (const html of cases) {
        document.body.innerHTML = `${html}<div aria-owns="owned"></div>`;
        for (const host of document.querySelectorAll(':is(div, h2, span)[data-host]'))
          host.attachShadow({ mode: 'open' }).innerHTML = 'Shadow';
        const element = document.querySelector('[data-it]');
        const name = ariapath.getName(element);
        if (!name) continue;
        tally.named++;
        const selector = `${ariapath.getRole(element)}[name=${JSON.stringify(name)}]`;
        if (!ariapath.queryAll(document, selector).includes(element)) tally.lost.push(`${selector} in ${html}`);
      }
      return tally;
    }, cases);
    expect(lost).toEqual([]);
    expect(named).toBeGreaterThan(cases.length / 4);
  });
}

const PICTURE = `url("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>") / "Picture"`;

test('among many links, styles are read only if a rule could replace one', async ({ page, server }) => {
  const rule = `#it { content: ${PICTURE} }`;
  const sheet = server.add(rule, { headers: { 'content-type': 'text/css' } });
  const style = (css) => `<style>${css}</style>`;
  const script = (code) => `<script>const picture = ${JSON.stringify(PICTURE)}; ${code}</script>`;
  const slotted = `'<style>::slotted(a) { content: ' + picture + ' }</style><slot></slot>'`;
  const search = async (after: string, wrapper = 'li') => {
    const links = '<li><a href=#>Other</a></li>'.repeat(2000);
    await page.goto(server.add(`<ul>${links}<${wrapper} id=box><a id=it href=#>Other</a></${wrapper}></ul>${after}`));
    await page.addScriptTag({ path: 'dist/ariapath.js' });
    return page.evaluate(() => {
      const read = getComputedStyle;
      let reads = 0;
      window.getComputedStyle = (...given) => {
        reads++;
        return read(...given);
      };
      return { found: ariapath.queryAll(document, 'link[name="Picture"]').map(({ id }) => id), reads };
    });
  };
  expect(await search(style('a::before, b:after { content: var(--mark) }'))).toEqual({ found: [], reads: 1000 });
  for (const [after, wrapper] of [
    [style(`@layer a { @media all { ul { ${rule} } } }`)],
    [style(`#it, a::before { --image: ${PICTURE}; content: var(--image) }`)],
    [style(`@import "${sheet}";`)],
    [`<link rel=stylesheet href="${sheet.replace(server.origin, server.otherOrigin)}">`],
    [script('it.style.content = picture')],
    [
      script(
        `const s = new CSSStyleSheet(); s.replaceSync(${JSON.stringify(rule)}); document.adoptedStyleSheets = [s]`,
      ),
    ],
    [script('it.animate({ content: [picture, picture] }, 1e6)')],
    [script(`box.attachShadow({ mode: 'closed' }).innerHTML = ${slotted}`), 'div'],
  ]) {
    expect.soft((await search(after, wrapper)).found, after).toEqual(['it']);
  }
});

test('a closed details hides its links from a query by name, unless it asks for hidden ones', async ({ page }) => {
  await open(page);
  const found = await page.evaluate(() => {
    document.body.innerHTML =
      '<details><summary><a id="a" href="#">Go</a></summary><a id="b" href="#">Go</a></details>';
    const selectors = ['link[name="Go"]', 'link[name="Go"][include-hidden]'];
    return selectors.map((selector) => ariapath.queryAll(document, selector).map(({ id }) => id));
  });
  expect(found).toEqual([['a'], ['a', 'b']]);
});

test('an input of any type is found by its role, and by the abstract roles above that', async ({ page }) => {
  await open(page);
  const types = 'button checkbox color date file hidden image nonsense number radio range reset search submit text';
  const html = types
    .split(' ')
    .flatMap((type) =>
      ['', 'list="list"', 'role="switch"', 'autofocus'].map((more) => `<input type="${type}" ${more}>`),
    );
  const results = await page.evaluate((html) => {
    document.body.innerHTML = `${html.join('')}<datalist id="list"></datalist>`;
    const inputs = [...document.querySelectorAll('input')];
    const roles = new Set([...inputs.map(ariapath.getRole), 'command', 'input', 'range', 'widget']);
    const places = (elements) => elements.map((element) => inputs.indexOf(element)).filter((place) => place >= 0);
    return [...roles].map((role) => ({
      role,
      found: places(ariapath.queryAll(document, `${role}[include-hidden]`)),
      matching: places(inputs.filter((input) => ariapath.matches(input, `${role}[include-hidden]`))),
    }));
  }, html);
  for (const { role, found, matching } of results) {
    expect(matching, role).not.toEqual([]);
    expect(found, role).toEqual(matching);
  }
});
