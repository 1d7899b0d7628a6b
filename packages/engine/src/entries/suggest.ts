/** What reads suggestions and page text, in a page or outside one. */
export { type MaskOptions, maskChanging } from '../meaning/text/mask.js';
export {
  lacksName,
  type Remedy,
  type Warning,
  type WarningKind,
  warningCause,
  warningText,
  withWarnings,
} from '../suggest/warning-kinds.js';
