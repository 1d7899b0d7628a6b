export const COSTS = {
  // Each kind of clue. From `tag` on, a clue brings a warning.
  bare: 0.1,
  bareRow: 0.5,
  /** In a set, a name that all share says more than their role does. */
  bareInSet: 0.5,
  /** A day's number loses to its date. */
  dayNumber: 0.5,
  scope: 1,
  markup: 1,
  /** An amount or a time that is what an option is called. */
  choice: 1,
  place: 1.5,
  unnamedScope: 1.6,
  caption: 1.6,
  ownText: 1.7,
  item: 2,
  column: 2.6,
  description: 2.8,
  heading: 3,
  /** A row is named by all that it holds, so any one cell says it better. */
  rowName: 3,
  pageName: 3,
  near: 4,
  itemText: 4.3,
  text: 4.5,
  url: 5,
  /** Of a link and the picture beside it that has the same name. */
  shownName: 5.5,
  testid: 6.5,
  fieldName: 6.8,
  tag: 7.2,
  formOfName: 7.3,
  id: 7.4,
  unnamed: 7.5,
  className: 9,
  emptyName: 14,
  /** Text that changes, and a value, lose to any path through the page's structure. */
  volatile: 17,
  value: 18,

  // What is added to a clue.
  /** For each step down a list of like clues, so that the first wins a tie. */
  step: 0.1,
  figureAsTitle: 0.3,
  outerItem: 1.5,
  /** A heading that is a bare figure is seldom what a section is called. */
  figureAsHeading: 2,
  /** Nobody knows a card by one of its buttons, or a form by one of its controls. */
  controlAsTitle: 2.5,
  recordByCss: 4,
  /** For a key that may be a value. */
  doubtfulKey: 4.7,
  /** A day has nothing better than its number. */
  undatedDay: 7,
  /** For each form of a text. A doubtful number loses to any clue from the surroundings, but has no warning. */
  form: { exact: 0, pattern: 0.3, cut: 0.6, long: 4, doubtful: 6, volatile: 17, state: 7 },

  /** Where a position must finish a draft, a clue is worth this much if it halves the matches. */
  halving: 2,
  positionOutsideRecord: 12,
};

export const STEP = COSTS.step;
