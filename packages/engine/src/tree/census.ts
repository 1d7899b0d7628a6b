export { allIn, elementIndexOf as censusOf, withTag } from './element-index.js';
