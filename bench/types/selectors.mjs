import fc from 'fast-check';

const oneOf = (list) => fc.constantFrom(...list.split(' '));
const container = oneOf(
  'main navigation region dialog toolbar form grid row list listitem tabpanel menu tree group article',
);
const control = oneOf(
  'button link textbox checkbox radio option tab menuitem gridcell heading img switch slider combobox treeitem',
);
const state = oneOf('checked selected expanded pressed disabled required current');
const verb = oneOf('Save Open Delete Share Rename Export Archive Approve');
const noun = oneOf('invoice report folder draft contract order ticket receipt');
const name = fc.tuple(verb, noun, fc.nat(999)).map((words) => words.join(' '));

/** Paths and role selectors in equal parts, from one step to six. */
const SHAPES = [
  ({ role, a }) => `@*.${role}("${a}")`,
  ({ outer, role, a, b }) => `@*.${outer}("${a}").*.${role}("${b}")`,
  ({ outer, inner, role, a, n }) => `@document.${outer}.${inner}("${a}").${role}(${n})`,
  ({ role, a, b }) => `@*.gridcell("${a}").parent.*.${role}("${b}", LAST)`,
  ({ outer, role, a, state }) => `@*.${outer}(NAME like "*${a}*").*.${role}[${state}=false]:not(:disabled)`,
  ({ role, a }) => `${role}[name="${a}"]`,
  ({ outer, role, a, state }) => `${outer} > ${role}[name=/^${a}/i][${state}]`,
  ({ outer, inner, role, a, b }) => `${outer}:has(${inner}[name="${a}"]) ${role}[name="${b}"]`,
  ({ outer, role, a, n }) => `${outer} heading[level<=${n}], ${role}[description*='${a}']`,
  ({ outer, role, a, n }) => `${outer}:nth-child(${n}) ${role}:css(input.field)[name="${a}"]`,
];

export function distinctSelectors(count) {
  const parts = fc.record({
    outer: container,
    inner: container,
    role: control,
    state,
    a: name,
    b: name,
    n: fc.integer({ min: 1, max: 6 }),
  });
  const selectors = new Set();
  for (const sample of fc.sample(parts, { seed: 1, numRuns: 2 * count, unbiased: true })) {
    if (selectors.size < count) selectors.add(SHAPES[selectors.size % SHAPES.length](sample));
  }
  return [...selectors];
}
