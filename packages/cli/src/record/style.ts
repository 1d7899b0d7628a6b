/** How a test is to be written. */
import type { Dialect, Settings } from './dialects.js';

export interface Style {
  dialect: Dialect;
  variables: Record<string, string>;
  isCommonJs: boolean;
  /** What the test sets for itself. A project's configuration may hold these instead. */
  settings?: Settings;
  title?: string;
  /** The module that has `test` and `expect`, as the test's file would name it. */
  importFrom?: string;
  /** URLs under this are written relative to it. */
  baseURL?: string;
  locators?: 'paths' | 'playwright';
  /** The expression for the first tab. */
  page?: string;
  /** Names that are bound already where the steps will stand. */
  taken?: string[];
}

/** The name, or a variant of it that the surrounding code has not taken. */
export function freeName(name: string, { taken = [], page }: Style): string {
  let free = name;
  for (let count = 2; taken.includes(free) || free === page; count++) free = `${name}_${count}`;
  return free;
}
