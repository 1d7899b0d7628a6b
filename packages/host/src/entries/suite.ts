/** What the suite commands share with their listener in the tests' processes. */
export { nativePath } from '../native-path.js';
export { conditionsOf, DIRECT_METHODS, formOf, isPosition, type PlainCall, type Value } from '../suite/calls.js';
export { MEMORY_FOLDER, MEMORY_VERSION, type Memory, memoryFileOf, type TestMemory } from '../suite/memory.js';
export { problemIn, reserveProblemFile } from '../suite/problems.js';
export * from '../suite/protocol.js';
export { LINE_END } from '../suite/spans.js';
