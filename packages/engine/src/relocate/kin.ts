export { familyOf, sameKindAs as kinOf } from '../meaning/look-alikes.js';
