/** In their default order. */
export const SUGGESTION_KINDS = ['path', 'role', 'testid'] as const;

export type SuggestionKind = (typeof SUGGESTION_KINDS)[number];
