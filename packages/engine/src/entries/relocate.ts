/** Fingerprints, for hosts and for what stores them. */
export { checkFingerprint } from '../api/check-fingerprint.js';
export { fingerprintWith, relocateWith, seekWith } from '../api/relocation.js';
export { type Reason, reasonText } from '../relocate/reasons.js';
export type { Miss, Relocation } from '../relocate/relocate.js';
export { describeFingerprint } from '../relocate/summary.js';
export type { Fingerprint } from '../relocate/traits.js';
export { VERSION as FINGERPRINT_VERSION } from '../relocate/traits.js';
