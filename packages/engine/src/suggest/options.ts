import type { Ignored, Pattern } from '../meaning/text/mask.js';
import type { Variables } from '../syntax/variables.js';
import type { SuggestionKind } from './kinds.js';

export interface SuggestOptions {
  /** With `false`, the selector may select more, so long as the element comes first. The default is `true`. */
  strict?: boolean;
  /** The kinds of selector to choose from, best first. The default is `['path', 'role', 'testid']`. */
  prefer?: readonly SuggestionKind[];
  /** Write the full path, from `@document` or from `root`. */
  absolute?: boolean;
  /** Values to write back as `{~name~}`. */
  variables?: Variables;
  /** The scope, around the element, from which the selector is to be run. The default is the document. */
  root?: Element | Document | DocumentFragment;
  /** Text that this application changes. A string stands for itself as whole words. */
  ignore?: readonly Ignored[];
  /** With `false`, the selector holds neither the element's text nor its value, so that a test can assert them. */
  ownText?: boolean;
}

/** The option `ignore` as plain JSON, which can cross into a page. */
export const plainIgnore = (ignore: readonly Ignored[]): (string | Pattern)[] =>
  ignore.map((each) => (typeof each === 'string' ? each : { source: each.source, flags: each.flags }));
