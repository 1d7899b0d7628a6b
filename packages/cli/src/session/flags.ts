/** The commands that open a page, their options, and the help that lists both. */

export const HELP = `Usage: ariapath <command> <page> [options]

A page is a URL or an HTML file. Beside a playwright.config, it may be a path such as /orders.

Commands:
  tree <page>               print the accessibility tree; each line is a step of a path
  query <page> <selector>   print the matches, or explain why there is none
  suggest <page> <selector> print a selector for each match of a path, CSS or XPath
  pick <page>               click an element in a window, and print a selector for it
  record <page>             use the page in a window, and get a test written in paths
  migrate, remember, repair -- <test command>
                            move a suite to paths, and mend it; see ariapath migrate --help

Options:
  --json                    print the result as JSON
  --var <name=value>        query: the value of {~name~}; the others: write the value as {~name~}
  --config <file>           open the page as a test of this Playwright configuration would
  --project <name>          the same, with this project of it (default: its first in Chromium)
  --import <module>         take \`test\` from this module of fixtures
  --style <style>           suggest, pick, record: paths, or playwright for its own locators
  --ignore <text>           suggest, pick, record: words or a /regex/ that the application changes
  --timeout <ms>            how long the page may take to load or answer (default 30000)
  --load-storage <file>     start with the cookies and local storage of this file
  --save-storage <file>     pick, record: write them to this file at the end
  --viewport-size <w,h>     the size of the page, such as "800,600" (default 1280,720)
  --device <name>           emulate a device, such as "iPhone 13"
  --test-id-attribute <name>
                            the attribute of test ids (default data-testid)
  --headless                pick, record: show no window
  --remote-debugging-port <port>
                            pick, record: let another program drive the browser
  --target <host>           record: playwright or puppeteer (default: the project's)
  -o, --output <file>       record: write the test to a file, not to standard output
  --title <text>            record: the test's title
  --force                   record: overwrite that file
  --check                   record: replay the test once, with its side effects, and compare
  -h, --help                print this text
  -v, --version             print the version

Exit codes:
  0 done   1 no match, nothing picked, or the replay differs
  2 bad arguments or selector
  3 the page failed   4 no browser   130 interrupted

The browser is the Chromium or Chrome that CHROMIUM_PATH names, or else an installed one.`;

export const FLAGS = {
  json: { type: 'boolean' },
  var: { type: 'string', multiple: true },
  timeout: { type: 'string' },
  headless: { type: 'boolean' },
  'remote-debugging-port': { type: 'string' },
  target: { type: 'string' },
  output: { type: 'string', short: 'o' },
  force: { type: 'boolean' },
  check: { type: 'boolean' },
  'load-storage': { type: 'string' },
  'save-storage': { type: 'string' },
  'viewport-size': { type: 'string' },
  device: { type: 'string' },
  'test-id-attribute': { type: 'string' },
  config: { type: 'string' },
  project: { type: 'string' },
  import: { type: 'string' },
  style: { type: 'string' },
  ignore: { type: 'string', multiple: true },
  title: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const EVERYWHERE = [
  'json',
  'timeout',
  'headless',
  'load-storage',
  'viewport-size',
  'device',
  'config',
  'project',
  'import',
];
const WITH_SELECTORS = [...EVERYWHERE, 'var', 'test-id-attribute'];
const SUGGESTING = [...WITH_SELECTORS, 'style', 'ignore'];
const IN_A_WINDOW = [...SUGGESTING, 'remote-debugging-port', 'save-storage'];
export const COMMANDS = {
  tree: { operands: ['page'], flags: EVERYWHERE },
  query: { operands: ['page', 'selector'], flags: WITH_SELECTORS },
  suggest: { operands: ['page', 'selector'], flags: SUGGESTING },
  pick: { operands: ['page'], flags: IN_A_WINDOW },
  record: { operands: ['page'], flags: [...IN_A_WINDOW, 'target', 'output', 'force', 'check', 'title'] },
};
