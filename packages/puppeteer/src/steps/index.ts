/** What recorded tests call besides Puppeteer's own methods. */
export { type DragOptions, drag, scroll, settle } from '@ariapath/host/steps';
export { nextDownload } from './download.js';
export { element, type PathElement } from './element.js';
export { expectThat } from './expect.js';
export { replayFlags } from './flags.js';
export { press } from './keys.js';
export { loadStorage } from './storage.js';
export { waitForUrl } from './url.js';
