/** The recorder's scripts and its messages. */
export type * from '../recorder/messages.js';
export { SOURCE as PROBE_SOURCE } from '../recorder/probe.generated.js';
export { SOURCE as RECORDER_SOURCE } from '../recorder/recorder.generated.js';
export type { Recorder } from '../recorder/recorder.js';
export { LIMITS } from '../recorder/timing.js';
