/** All that the recorder knows of a document. */
import type { Engine } from '../../api/engine.js';
import type { RecorderSettings } from '../messages.js';
import { Timing } from '../timing.js';
import { Appearances } from './appearances.js';
import { Causes } from './causes.js';
import { ElementIds } from './element-ids.js';
import { Handlers } from './handlers.js';
import { Locators } from './locators.js';
import { Mutations } from './mutations.js';
import { Paths } from './paths.js';
import { Scrolls } from './scrolls.js';
import { Visibility } from './visibility.js';

export interface Watch {
  engine: Engine;
  /** It is aborted when the recording ends. */
  signal: AbortSignal;
  timing: Timing;
  ids: ElementIds;
  handlers: Handlers;
  mutations: Mutations;
  visibility: Visibility;
  appearances: Appearances;
  causes: Causes;
  paths: Paths;
  locators: Locators;
  scrolls: Scrolls;
}

export function watch(
  engine: Engine,
  settings: RecorderSettings,
  signal: AbortSignal,
  onChange: (elements: Element[]) => void,
): Watch {
  const [timing, ids, mutations] = [new Timing(), new ElementIds(), new Mutations()];
  const handlers = new Handlers(settings.channel, signal);
  // Neither a mutation nor a scroll leaves its shadow root.
  const follow = (root: Document | ShadowRoot): void => {
    if (!signal.aborted && mutations.observe(root))
      root.addEventListener('scroll', (event) => scrolls.hear(event), { capture: true, signal });
  };
  const visibility = new Visibility(follow);
  const appearances = new Appearances(timing, mutations, visibility, onChange);
  const causes = new Causes(timing, appearances, handlers);
  const paths = new Paths({ engine, timing, visibility, appearances, causes }, settings);
  const locators = new Locators(paths, handlers, settings);
  const scrolls = new Scrolls(timing, appearances, (box) => locators.add(paths.steady(box)));
  follow(document);
  signal.addEventListener('abort', () => mutations.stop());
  return {
    engine,
    signal,
    timing,
    ids,
    handlers,
    mutations,
    visibility,
    appearances,
    causes,
    paths,
    locators,
    scrolls,
  };
}

/** Notes which boxes have rendered something as they scrolled, and gives them. */
export function virtualBoxes({ appearances, causes, scrolls }: Watch): Element[] {
  for (const appearance of appearances.recent) {
    const scroller = causes.scrollerOf(appearance);
    if (scroller) scrolls.virtual.add(scroller);
  }
  for (const box of scrolls.virtual) if (!box.isConnected) scrolls.virtual.delete(box);
  return [...scrolls.virtual];
}
