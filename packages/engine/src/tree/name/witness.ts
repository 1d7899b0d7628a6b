export { cannotBeNamed } from './rule-out.js';
