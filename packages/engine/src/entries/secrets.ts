/** What is secret in a URL, and how known secrets are kept out of text. Which fields are secret is decided in the page. */
export {
  HIDDEN,
  hideSecrets,
  holdsSecret,
  type SecretPart,
  splitAtSecrets,
  splitUrlAtSecrets,
} from '../secrets/text.js';
export { hideUrlSecrets, secretsInUrl, type UrlSecret } from '../secrets/urls.js';
