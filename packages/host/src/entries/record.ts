/** What `record(page)` needs of the test runner. */
export { watchTimeOuts } from '../record-time-out.js';
