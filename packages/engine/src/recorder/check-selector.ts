/** Checks a selector that the person wrote for a step. */
import { labelFor } from '../explain/describe.js';
import { explain } from '../explain/explain.js';
import { withWarnings } from '../suggest/warning-kinds.js';
import type { Choice } from './messages.js';
import type { Watch } from './watching/watch.js';

/** It must select the step's element alone, or as many as the step counts. A string says why it will not do. */
export function checkSelector(
  { engine, paths, locators }: Watch,
  selector: string,
  element?: Element,
  count?: number,
): Choice | string {
  const found = paths.select(selector);
  if (count !== undefined && found.length !== count) return `It selects ${found.length}, and the step counts ${count}.`;
  if (count === undefined && found.length !== 1) return explain(engine.search(document), selector);
  if (count === undefined && found[0] !== element)
    return `It selects another element than the step's: ${labelFor(engine.node(found[0]))}.`;
  return locators.add([{ type: 'path', selector, alternatives: [], ...withWarnings([]) }], { strict: false })[0];
}
