import { BAD_INPUT, QUIRKS } from './bad-input.js';
import type { Scene } from './case.js';
import { HIDDEN } from './hidden.js';
import { DESCRIPTIONS, NAMES } from './names.js';
import { HINTS, REFERENCES } from './references.js';
import { ROLES } from './roles.js';
import { STATES } from './states.js';
import { STRUCTURE } from './structure.js';
import { TABLES } from './tables.js';
import { TEXT } from './text.js';

export const FACTS = Object.entries({
  roles: ROLES,
  names: NAMES,
  descriptions: DESCRIPTIONS,
  hints: HINTS,
  states: STATES,
});

const withDoctype = ([title, html, ...rest]: Scene): Scene => [title, `<!doctype html>${html}`, ...rest];

export const SCENES: Scene[] = [
  ...[...STRUCTURE, ...TABLES, ...TEXT, ...HIDDEN, ...REFERENCES, ...BAD_INPUT].map(withDoctype),
  QUIRKS,
];
