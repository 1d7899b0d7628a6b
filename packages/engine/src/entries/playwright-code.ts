/** Playwright's own locators as data, outside a page. */
export { accepted, type Candidate, type Found } from '../playwright-code/accept.js';
export {
  type Argument,
  buildLocator,
  call,
  type LocatorCall,
  type PrintOptions,
  printLocator,
} from '../playwright-code/calls.js';
export { Translator } from '../playwright-code/translate.js';
