import type { PickOptions } from '@ariapath/host';
import type { Invocation } from '../session/arguments.js';

export const suggestOptionsOf = ({ variables, ignore, style }: Invocation): PickOptions => ({
  variables,
  ignore: ignore.map((each) => (typeof each === 'string' ? each : new RegExp(each.source, each.flags))),
  style: style === 'playwright' ? style : undefined,
});
