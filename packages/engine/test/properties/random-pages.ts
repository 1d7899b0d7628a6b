/** Small pages with few words, so that selectors often match, and with everything that a short cut could trip over. */
import fc from 'fast-check';

export const WORDS = ['a', 'b', 'ab', 'A', 'a b', 'é'];

const KINDS = [
  ...[
    'div',
    'div',
    'span',
    'span',
    'button',
    'button',
    'nav',
    'ul',
    'li',
    'h2',
    'p',
    'label',
    'details',
    'summary',
    'code',
  ].map((tag) => [tag]),
  ['a', 'href', '#'],
  ['a', 'href', '#'],
  ['img', 'alt', 'a'],
  ['input', 'value', 'b'],
  ['input', 'type', 'checkbox'],
  ['label'],
  ['label', 'for', 'e2'],
  ['a', 'role', 'heading'],
  ['span', 'role', 'slider'],
  ...['group', 'button', 'BUTTON', 'nonsense link', 'none', 'textbox', 'heading', 'img'].map((role) => [
    'div',
    'role',
    role,
  ]),
];

const word = fc.constantFrom(...WORDS);
const id = fc.nat(12).map((number) => `e${number}`);

const decoration = fc.oneof(
  fc.tuple(fc.constantFrom('aria-label', 'title'), word),
  fc.tuple(fc.constantFrom('aria-labelledby', 'aria-owns', 'aria-controls', 'interestfor', 'for'), id),
  fc.tuple(
    fc.constant('class'),
    fc.constantFrom('before', 'after', 'alt', 'upper', 'gone', 'unseen', 'seen', 'contents', 'skipped', 'idle'),
  ),
  fc.tuple(fc.constant('class'), fc.constantFrom('before', 'after', 'upper', 'unseen', 'seen')),
  fc.constantFrom(
    ['aria-hidden', 'true'],
    ['inert', ''],
    ['open', ''],
    ['checked', ''],
    ['slot', 'x'],
    ['aria-level', '3'],
  ),
);

const { element } = fc.letrec((tie) => ({
  element: fc.record({
    kind: fc.constantFrom(...KINDS),
    attributes: fc.array(decoration, { maxLength: 2, size: 'xsmall' }),
    children: tie('children'),
    shadow: fc.oneof(
      { weight: 9, arbitrary: fc.constant(undefined) },
      { weight: 1, arbitrary: fc.constantFrom(0, 1, 2, 3) },
    ),
  }),
  children: fc.array(
    fc.oneof({ maxDepth: 4, depthIdentifier: 'page', depthSize: 'medium' }, word, tie('element'), tie('element')),
    { maxLength: 3 },
  ),
}));

export const pages = fc.array(element, { minLength: 2, maxLength: 4 });

const STYLE = `
  .before::before { content: "a" } .after::after { content: " b" } .alt::before { content: "x" / "b" }
  .upper { text-transform: uppercase } .gone { display: none } .unseen { visibility: hidden } .seen { visibility: visible }
  .contents { display: contents } .skipped { content-visibility: hidden } .idle { interactivity: inert }`;

const SHADOWS = [
  '<slot></slot>',
  '<nav><slot name="x">b</slot></nav><button>a<slot></slot></button>',
  '<a href="#"><slot name="x"></slot></a>',
  '<a href="#" role="button">b</a><button role="BUTTON"><slot></slot></button><i role="link">a</i>',
];

/** Fills the body, and returns the elements that it made. */
export function build(document, page) {
  const made = [];
  const create = (spec) => {
    if (typeof spec === 'string') return spec;
    const [tag, ...attribute] = spec.kind;
    const created = document.createElement(tag);
    created.id = `e${made.push(created) - 1}`;
    for (const [name, value] of [attribute, ...spec.attributes]) if (name) created.setAttribute(name, value);
    if (tag !== 'img' && tag !== 'input') created.append(...spec.children.map(create));
    // As Lit and Vue put one before a value.
    if (made.length % 3 === 0 && created.firstChild) created.prepend(document.createComment(''));
    if (spec.shadow !== undefined && /^(div|span|nav|h2|p)$/.test(tag))
      created.attachShadow({ mode: 'open' }).innerHTML = SHADOWS[spec.shadow];
    return created;
  };
  if (!document.querySelector('style')) document.head.appendChild(document.createElement('style')).textContent = STYLE;
  document.body.replaceChildren(...page.map(create));
  return made;
}
