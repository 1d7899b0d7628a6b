export { maskChanging } from '../../meaning/text/mask.js';
