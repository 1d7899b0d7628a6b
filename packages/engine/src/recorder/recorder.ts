/** The entry of the recorder's page bundle. It runs in every document before the page's own scripts, and only listens. */
import type { PageEngine } from '../page/engine.js';
import { listen } from '../picker/listen.js';
import { elementsOf, meantElement } from '../picker/meant.js';
import type { Suggestion, SuggestOptions } from '../suggest/suggest.js';
import { entering } from './entering.js';
import { Passwords } from './fields.js';
import { Gestures } from './gestures.js';
import type { Message } from './messages.js';
import { pointing } from './pointing.js';

function onTraversal(listener: () => void): void {
  for (const method of ['back', 'forward', 'go'] as const) {
    History.prototype[method] = new Proxy(History.prototype[method], {
      apply(traverse, history, args) {
        listener();
        return Reflect.apply(traverse, history, args);
      },
    });
  }
}

export function record(engine: () => PageEngine, send: (message: Message) => void, options: SuggestOptions): void {
  const passwords = new Passwords();
  const gestures = new Gestures((element) => {
    const reply = engine().serve(element, { job: 'suggest', options });
    return 'answer' in reply ? (reply.answer as Suggestion) : undefined;
  }, send);
  const approach = (event: Event): void => {
    passwords.lookAt(elementsOf(event));
    send({ kind: 'approach' });
  };
  listen({
    pointerover: (event) => event.relatedTarget || approach(event),
    pointerdown: approach,
    focusin: approach,
    // Focus that moves within a shadow root is not heard out here.
    keydown: (event) => passwords.lookAt(elementsOf(event)),
  });
  listen(pointing(gestures, (event) => meantElement(engine(), event)));
  listen(entering(gestures, passwords));
  onTraversal(() => send({ kind: 'traverse' }));
}
