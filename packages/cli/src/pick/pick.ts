import { type HostSuggestion, pickIn } from '@ariapath/host';
import { EXIT } from '../failure.js';
import { literal } from '../record/literal.js';
import { entersFrame, hasVariable } from '../record/selectors.js';
import { keepStorage } from '../session/browser.js';
import type { Command } from '../session/command.js';
import { openPage } from '../session/open.js';
import { suggestOptionsOf } from '../suggest/options.js';
import { print, printJson, tell } from '../terminal.js';

function lineToPaste({ selector, locator }: HostSuggestion): string {
  const variables = hasVariable(selector) ? ', variables' : '';
  const needsLocate = variables || entersFrame(selector);
  return needsLocate ? `await locate(page, ${literal(selector)}${variables})` : `page.locator(${literal(locator)})`;
}

export const pick: Command = (invocation, address) => async (session) => {
  session.leaveDialogs();
  await openPage(session, address, invocation);
  tell('Click an element to get its selector. Escape cancels.');
  const picked = await pickIn(session.host, session.page, suggestOptionsOf(invocation));
  if (invocation.json) printJson(picked);
  else if (!picked) tell('Nothing was picked.');
  else {
    print(picked.code ?? picked.selector);
    if (!picked.code) tell(`To paste: ${lineToPaste(picked)}`);
    for (const warning of picked.warnings) tell(`Warning: ${warning}`);
  }
  await keepStorage(session, invocation);
  return picked ? EXIT.done : EXIT.nothing;
};
