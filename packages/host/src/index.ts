/** What the adapters and the command build on. */
export { Deadline, type WaitOptions } from './deadline.js';
export { argumentsOf, HeldScripts, INVOKE, keyOf, valueIn } from './held-scripts.js';
export {
  disposeQuietly,
  type Host,
  type HostElement,
  type HostFrame,
  type HostPage,
  has,
  type PageCall,
  type Place,
} from './host.js';
export { type Itinerary, itineraryOf, parseOnHost } from './itinerary.js';
export { currentRoutes, explainLegs, type LocateOptions, startOf, type Turn, timedOut } from './locate.js';
export { hookIsMissing, USES_UNSEEN } from './missing-hook.js';
export { type CallSite, noteStack } from './observer/call-site.js';
export { onExplanation, startListeners } from './observer/listen.js';
export {
  addNote,
  interruptUses,
  listenersFor,
  Observation,
  observe,
  revisionOf,
  tracksOrigins,
  unobserved,
} from './observer/observer.js';
export { chainOf, linkHere, setChain } from './observer/origins.js';
export type { Call, Link, Listener, LocatorUse, Outcome } from './observer/use.js';
export { answerOf, ask, callIn, nthMatch, requestCall } from './page-engine.js';
export { type PickOptions, pickIn } from './pick.js';
export { ambiguous, isContext, missing, scopePlace, using } from './places.js';
export type { Style } from './playwright-code.js';
export { prepareRegistration, type RegisterOptions, type Registration, Registrations } from './registration.js';
export { replaceMethod } from './replace-method.js';
export { type HostSuggestion, suggestFrames } from './suggest.js';
export { reportProblem } from './suite/problems.js';
export { noteTestStart } from './suite/runners.js';
export { throughFrames } from './through-frames.js';
export { withTimeLimit } from './time-limit.js';
export { type Tools, toolsFor } from './tools.js';
