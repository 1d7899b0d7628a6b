import ariaQuery from 'aria-query';

const unprefixed = (property) => property.slice('aria-'.length);

/** The source of a module with the facts that the engine needs from aria-query, which stays out of the bundle. */
export function roleTableSource() {
  const roles = [...ariaQuery.roles.entries()];
  const superclasses = roles.map(([name, role]) => {
    const nearest = new Set(role.superClass.map((chain) => chain.at(-1)));
    return [name, [...nearest].join(' ')];
  });
  const namesOf = (test) => roles.filter(([, role]) => test(role)).map(([name]) => name);
  const tables = {
    SUPERCLASSES: Object.fromEntries(superclasses),
    ABSTRACT_ROLES: namesOf((role) => role.abstract),
    NAMED_FROM_CONTENT: namesOf((role) => !role.abstract && role.nameFrom?.includes('contents')),
    GLOBAL_PROPERTIES: Object.keys(ariaQuery.roles.get('roletype').props).map(unprefixed),
    PROPERTY_TYPES: Object.fromEntries(ariaQuery.aria.entries().map(([name, { type }]) => [unprefixed(name), type])),
  };
  const constants = Object.entries(tables).map(
    ([name, table]) => `export const ${name} = ${JSON.stringify(table)} as const;`,
  );
  return ['// Generated from aria-query by scripts/role-table.mjs.', ...constants, ''].join('\n');
}
