/** For the command, which drives either host. */
export { host } from '../host.js';
export { exposeConsoleApi } from '../internals/console-api.js';
export { optionsOf } from '../internals/context-options.js';
