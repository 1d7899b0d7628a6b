/** What the suite commands share with their listener in the tests' processes. */
export { nativePath } from '../native-path.js';
export { type Argument, DIRECT_METHODS, formOf, isPosition, type LocatorCall } from '../suite/calls.js';
export { conditionsLost, type Loss, lossIn } from '../suite/claims/carry.js';
export { accepts, type Condition, conditionsOf, hooksInside, isNegation } from '../suite/claims/conditions.js';
export {
  BY_PLACE,
  claimChanged,
  type Doubt,
  EDIT_KINDS,
  type EditKind,
  type Sorting,
} from '../suite/claims/edit-kind.js';
export type { Bug } from '../suite/claims/likely-bug.js';
export { mayMatchNothing, type Purpose } from '../suite/claims/purpose.js';
export { MEMORY_FOLDER, MEMORY_VERSION, type Memory, memoryFileOf, type TestMemory } from '../suite/memory.js';
export { problemIn, reserveProblemFile } from '../suite/problems.js';
export * from '../suite/protocol.js';
export { signatureOf, textOfCalls } from '../suite/revisions.js';
export { mapTexts } from '../suite/secrets.js';
export { LINE_END } from '../suite/spans.js';
