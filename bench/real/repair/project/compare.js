/**
 * Page objects that act through the reference locators, and report at each use whether the suite's locator finds the
 * same elements: as it was written, with the first patch, and with both.
 */
import { callBench, test } from './fixtures.js';

const ACTIONS = ['click', 'dblclick', 'fill', 'press', 'hover', 'check', 'selectOption'];
/** Every assertion goes through `_expect`. */
const WAITS = ['_expect', 'waitFor'];

/** Runs in the page. A label inside a control, or the host around it, stands for the control. */
function areSame(found, wanted) {
  const parentOf = (node) => node.parentElement ?? node.getRootNode().host;
  const holds = (outer, inner) => Boolean(inner) && (outer === inner || holds(outer, parentOf(inner)));
  const wordsOf = (element) => (element.getRootNode().host ?? element).textContent.trim();
  const wraps = (outer, inner) =>
    holds(outer, inner) &&
    wordsOf(outer).startsWith(wordsOf(inner)) &&
    (wordsOf(outer) === wordsOf(inner) || outer.matches('[role^=menuitem]')) &&
    outer.querySelectorAll('button, jp-button, input, select, [role=button], [role=tab]').length <= 1;
  const isSame = (one, other) => one === other || wraps(one, other) || wraps(other, one);
  return found.length === wanted.length && found.every((element, at) => isSame(element, wanted[at]));
}

async function compare(name, reference, versions) {
  const wanted = await reference.elementHandles();
  if (!wanted.length) return;
  const finds = {};
  for (const [version, locator] of Object.entries(versions)) {
    const isSame = await locator.evaluateAll(areSame, wanted);
    finds[version] = isSame ? 'same' : (await locator.count()) ? 'other' : 'nothing';
  }
  // The page has moved on meanwhile, as when a kernel gets busy again, so this use shows nothing.
  if (!(await reference.evaluateAll(areSame, wanted))) return;
  await callBench('use', { name, test: test.info().title, finds });
}

function watched(name, reference, versions) {
  const locator = reference.filter({});
  for (const method of ACTIONS)
    locator[method] = async (...args) => {
      await reference.waitFor();
      await compare(name, reference, versions);
      return reference[method](...args);
    };
  for (const method of WAITS)
    locator[method] = async (...args) => {
      const result = await reference[method](...args);
      await compare(name, reference, versions);
      return result;
    };
  return locator;
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** `modules` are the versions of pages.js. In `references`, `null` says that the element no longer exists. */
export function compared(className, modules, references) {
  const Written = modules.written[className];
  return class extends Written {
    constructor(page) {
      super(page);
      const objects = mapValues(modules, (module) => new module[className](page));
      const fields = { ...this, ...references[className]?.(page) };
      for (const [key, reference] of Object.entries(fields)) {
        const name = `${className}.${key}`;
        if (reference === null) Object.defineProperty(this, key, { get: () => test.skip(true, `${name} is gone`) });
        else if (typeof reference === 'function')
          this[key] = (...args) =>
            watched(
              name,
              reference(...args),
              mapValues(objects, (object) => object[key](...args)),
            );
        else if (key !== 'page')
          this[key] = watched(
            name,
            reference,
            mapValues(objects, (object) => object[key]),
          );
      }
    }
  };
}
