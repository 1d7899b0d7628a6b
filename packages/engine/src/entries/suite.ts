/** The script through which `migrate`, `remember` and `repair` see a page, and its messages. */
export type * from '../suite/messages.js';
export { SOURCE as SUITE_SOURCE } from '../suite/suite.generated.js';
export type { SuiteScript } from '../suite/suite.js';
