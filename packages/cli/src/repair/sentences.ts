/** What the report says of each kind of result. */
import { quoted } from '@ariapath/engine/syntax';
import type { Bug, Diagnosis, Doubt } from '@ariapath/host/suite';

export const VERDICTS: Record<Exclude<Diagnosis['verdict'], 'expected'>, string> = {
  gone: 'The element is gone: its neighbours are still there, and nothing has taken its place.',
  'not-found': 'The element was not found.',
  ambiguous: 'Several elements are as likely, so none was chosen.',
  unknown: 'Nothing is remembered of it, and it has no safe correction.',
  found: 'The element is there, but no edit was found that selects it.',
};

export const DOUBTS: Record<Doubt, string> = {
  claim: 'The edit changes what an assertion, a wait or a branch says. Is the new page right?',
  place: 'Only its place shows that this is the same element. Is it?',
  rival: 'Another control has more of the old words. Which one does the test mean?',
  condition:
    'The action no longer asks for a state, an attribute, an amount, a text, a scope or an order. Did the test rest on that?',
  record: 'The words that changed may be data: a name, a file or a number. Is it the same record?',
  'lost-name': 'The control has lost its name or its role. Is that meant?',
  duplicate: 'The locator now matches more than one element. Are the others meant to be there?',
  hidden: 'The locator now matches a hidden element. Is it meant to be hidden, and this one to serve?',
  'other-use': 'At another use, the edit finds an element that is not the remembered one. Is that right?',
  negative: 'A negative assertion on the old locator cannot follow the edit, and would never fail again.',
  'after-failure':
    'An earlier check of the test fails, so the page may not be as the test expects it. Is it the same element?',
};

export const BUGS: Record<Bug['cause'], string> = {
  opposite: 'The new words say the opposite.',
  amount: 'The element shows another amount or number.',
  record: 'The page names another record than the test does.',
  'test-data': 'The page no longer shows what the test typed.',
  broken: 'The new words look broken.',
  state: 'The element is there, but not in the state that the test checks.',
};

export const sightOfBug = ({ cause, was, now }: Bug): string =>
  cause === 'state' ? `not ${was}` : `${quoted(now)} in place of ${quoted(was)}`;
