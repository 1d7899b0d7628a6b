/**
 * Names each control of a page by its markup and by the record that it is in, without ariapath. Two controls with the
 * same key, on two sets of data, are the same control. It runs in the page, and changes nothing there.
 */
import { elementsIn } from '../../suggest/redesign.mjs';
import { isAvailable, isControl } from '../../suggest/targets.mjs';

const OWN_ATTRIBUTES = ['name', 'type', 'data-command'];
/** So many levels of markup tell a control that several pages share. */
const NEAR_STEPS = 3;
const parentOf = (element) => element.parentElement ?? element.getRootNode().host;
const wordsOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();

function lineOf(element) {
  const line = [];
  for (let each = element; each; each = parentOf(each)) line.push(each);
  return line;
}

function hasSize(element) {
  const { width, height } = element.getBoundingClientRect();
  return width > 1 && height > 1;
}

let isTarget;
let keys;
let controls;

/**
 * @param {object} rules
 * @param {Record<string, [string, string?]>} rules.records For each kind, CSS for a record, and for its identity inside it.
 * @param {string} rules.stateClasses A regular expression for the classes that come and go.
 * @param {string} [rules.clickable] CSS for what takes clicks and has no role.
 * @param {string} [rules.unpaired] CSS for the parts whose controls have no counterpart on other data.
 */
export function findControls({ records, stateClasses, clickable = ':not(*)', unpaired = ':not(*)' }) {
  const isState = new RegExp(stateClasses);
  const markupOf = (element) => [
    element.localName,
    ...[...element.classList].filter((name) => !isState.test(name)).sort(),
  ];
  function recordAt(element) {
    const [kind, [, identity] = []] = Object.entries(records).find(([, [css]]) => element.matches(css)) ?? [];
    const holder = kind && (identity ? element.querySelector(identity) : element);
    return kind && `${kind} "${holder && (wordsOf(holder) || holder.getAttribute('href') || holder.title)}"`;
  }

  isTarget = (element) => isControl(element) || element.matches(clickable);
  const described = elementsIn(document)
    .filter((element) => isTarget(element) && isAvailable(element) && hasSize(element) && !element.closest(unpaired))
    .map((element) => {
      const line = lineOf(element);
      const inRecord = line.findIndex(recordAt);
      const steps = line.slice(0, inRecord < 0 ? line.indexOf(document.body) : inRecord).map(markupOf);
      const place = [...steps, OWN_ATTRIBUTES.map((name) => element.getAttribute(name))].join('<');
      const record = line.map(recordAt).filter(Boolean).reverse().join(', ');
      return { element, record, place, markup: steps.slice(0, NEAR_STEPS).join('<') };
    });

  // Look-alikes go by their order, and pair up only where both sets of data have as many.
  const groups = Map.groupBy(described, ({ record, place }) => `${record}|${place}`);
  keys = new Map(
    [...groups].flatMap(([name, group]) =>
      group.map(({ element }, at) => [element, `${name}|${at + 1}/${group.length}`]),
    ),
  );
  controls = described.map(({ element }) => element);
  return described.map(({ element, record, markup }, index) => {
    const { label } = describe(element);
    return { index, record, label, key: keys.get(element), likeness: [record, markup, label].join('|') };
  });
}

function describe(element) {
  const host = element.getRootNode().host ?? element;
  const tip = ['aria-label', 'title', 'data-tooltip-content', 'placeholder', 'name'].map((name) =>
    host.getAttribute(name),
  );
  const words = [wordsOf(host), ...tip, host.className].find(Boolean) ?? '';
  return { label: `<${element.localName}> ${words.slice(0, 50)}` };
}

export const controlAt = (index) => controls[index];

/** An icon inside a control, or the host around it, stands for that control. */
function controlFor(element) {
  const inner = element.shadowRoot ? elementsIn(element.shadowRoot).filter((each) => keys.has(each)) : [];
  return !keys.has(element) && inner.length === 1 ? inner[0] : (lineOf(element).find(isTarget) ?? element);
}

/** What a selector's matches mean for the control at `index`, or for one that this page does not have. */
export function outcomeOf(found, index) {
  if (found.length !== 1) return { outcome: found.length ? 'several' : 'none' };
  const hit = controlFor(found[0]);
  if (hit === controls[index]) return { outcome: 'same' };
  return { outcome: 'other', hit: `${describe(hit).label} ${keys.get(hit)?.split('|')[0] ?? ''}`.trim() };
}

/** The page as one file without scripts, with `data-target` on the controls that `marks` gives by index. */
export function saved(marks) {
  const cssOf = (sheets) =>
    [...sheets].flatMap((sheet) => [...sheet.cssRules].map(({ cssText }) => cssText)).join('\n');
  const styleOf = (sheets) => Object.assign(document.createElement('style'), { textContent: cssOf(sheets) });
  for (const [index, mark] of marks) controls[index].dataset.target = mark;
  const shadowRoots = elementsIn(document).flatMap(({ shadowRoot }) => shadowRoot ?? []);
  for (const root of shadowRoots) root.append(styleOf(root.adoptedStyleSheets));
  const style = styleOf([...document.styleSheets, ...document.adoptedStyleSheets]);
  for (const each of document.querySelectorAll('script, link, style')) each.remove();
  document.head.append(style);
  const { documentElement: root } = document;
  return `<!doctype html>${root.cloneNode().outerHTML.replace('</html>', '')}${root.getHTML({ shadowRoots })}</html>`;
}
