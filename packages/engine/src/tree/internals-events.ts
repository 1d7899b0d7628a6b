/**
 * `ElementInternals` are private to a page's own script, and the engine may run in another world. DOM events cross that
 * border at once: the engine sends `ask` to an element, and the script of `revealInternals` replies on the window with
 * one `property` event for each text and one `reference` event, sent to the element meant, for each relation.
 */
export const INTERNALS_EVENTS = { ask: 'ariapath-ask', property: 'ariapath-property', reference: 'ariapath-reference' };
