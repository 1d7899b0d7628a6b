/** Tells whether the page's listeners did anything with an event, which a listener's mere presence does not. */
import { listen } from '../../picker/listen.js';
import type { Handlers } from './handlers.js';
import type { Mutations } from './mutations.js';

/** Libraries mark the whole page with the kind of input that was used last. */
const isMarkOnPage = ({ type, target }: MutationRecord): boolean =>
  type === 'attributes' && (target === document.documentElement || target === document.body);

/** Calls `onReaction` if the page changes its DOM or makes a request while it handles one of these events. */
export function watchReactions(
  { mutations, handlers, signal }: { mutations: Mutations; handlers: Handlers; signal: AbortSignal },
  types: string[],
  onReaction: () => void,
): void {
  let event: Event | undefined;
  const note = (each: Event): void => {
    event = each;
  };
  // An observer is called as soon as a listener returns, while the event is still on its way.
  const react = (): unknown => event?.eventPhase && onReaction();
  listen(Object.fromEntries(types.map((type) => [type, note])), { signal });
  mutations.on((records) => records.every(isMarkOnPage) || react());
  handlers.on('request', react);
}
