/** The same functions as `ariapath`, typed so that a literal with bad syntax or an unknown role does not compile. */
import * as queries from './api/queries.js';
import type { Api } from './types/queries.js';

export * from './index.js';

const strict = queries as unknown as Api<true>;

export const query: Api<true>['query'] = strict.query;
export const queryAll: Api<true>['queryAll'] = strict.queryAll;
export const get: Api<true>['get'] = strict.get;
export const getAll: Api<true>['getAll'] = strict.getAll;
export const find: Api<true>['find'] = strict.find;
export const findAll: Api<true>['findAll'] = strict.findAll;
export const within: Api<true>['within'] = strict.within;
export const screen: Api<true>['screen'] = strict.screen;
export const matches: Api<true>['matches'] = strict.matches;
export const closest: Api<true>['closest'] = strict.closest;
