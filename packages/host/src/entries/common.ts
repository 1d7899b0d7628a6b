/** What both adapters export as it is. */

export type { Inspection, SuggestOptions } from '@ariapath/engine/page';
export type { Fingerprint, Reason } from '@ariapath/engine/relocate';
export type { Warning, WarningKind } from '@ariapath/engine/suggest';
export type { Extensions, Variables } from '@ariapath/engine/syntax';
export { aria, resolveVariables, SelectorError } from '@ariapath/engine/syntax';
export type { LocateOptions } from '../locate.js';
export type { PickOptions } from '../pick.js';
export type { RegisterOptions } from '../registration.js';
export type { HostSuggestion as Suggestion } from '../suggest.js';
export type { HostRelocation as Relocation } from '../tools.js';
