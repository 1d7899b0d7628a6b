/** Code that must compile with the functions of either entry point in scope. */
export const USAGE = `
declare const text: string, count: number, untyped: any, element: Element, fragment: DocumentFragment;
declare const branded: string & { brand: 'selector' }, either: 'button' | 'img';

typeOf(query(document, 'button')).is<HTMLElement | null>(true);
typeOf(queryAll(fragment, 'button', { match: 'first' })).is<HTMLElement[]>(true);
typeOf(get(element, 'button', { variables: { a: 1 } })).is<HTMLElement>(true);
typeOf(getAll(element, 'button')).is<HTMLElement[]>(true);
typeOf(find(element, 'button', { timeout: 5, signal: AbortSignal.abort() })).is<Promise<HTMLElement>>(true);
typeOf(findAll(element, 'button')).is<Promise<HTMLElement[]>>(true);
typeOf(closest(element, 'row')).is<HTMLElement | null>(true);
typeOf(matches(element, 'row')).is<boolean>(true);
for (const bound of [screen, within(element)]) {
  typeOf(bound.query('button')).is<HTMLElement | null>(true);
  typeOf(bound.queryAll('button')).is<HTMLElement[]>(true);
  typeOf(bound.get('button')).is<HTMLElement>(true);
  typeOf(bound.getAll('button')).is<HTMLElement[]>(true);
  typeOf(bound.find('button', { interval: 5 })).is<Promise<HTMLElement>>(true);
  typeOf(bound.findAll('button')).is<Promise<HTMLElement[]>>(true);
}

typeOf(get<HTMLButtonElement>(element, 'button')).is<HTMLButtonElement>(true);
typeOf(get<Element>(element, 'button')).is<Element>(true);
typeOf(screen.findAll<SVGElement>(text)).is<Promise<SVGElement[]>>(true);
typeOf(get(element, either)).is<HTMLElement | SVGElement>(true);

typeOf(get(element, text)).is<Element>(true);
typeOf(get(element, untyped)).is<Element>(true);
typeOf(get(element, branded)).is<Element>(true);
typeOf(get(element, \`@*.button("\${text}")\`)).is<Element>(true);
typeOf(get(element, \`\${text}]\`)).is<Element>(true);
typeOf(get(element, \`@*.button(\${count})\`)).is<Element>(true);
const tagOf = <S extends string>(selector: S): string => get(element, selector).tagName;
const wrapped = <S extends string>(selector: S): ParseSelector<S> => screen.get(selector);
typeOf(wrapped('textbox:css(input)')).is<HTMLInputElement>(true);

same<ParseSelector<'button', Node>, HTMLElement>(true);
same<ParseSelector<'*', Node>, Node>(true);
same<ParseSelector<'buton', Node>, Node>(true);
same<ParseSelector<'button[', Node>, Node>(true);
same<ParseSelector<string, Node>, Node>(true);
same<ParseSelector<string>, Element>(true);

// @ts-expect-error The variable's type is no cast.
const input: HTMLInputElement = get(element, 'textbox');
// @ts-expect-error
get<string>(element, 'button');
// @ts-expect-error
get(window, 'button');
// @ts-expect-error
get(element, 5);
// @ts-expect-error Only find and findAll wait.
get(element, 'button', { timeout: 5 });
`;

/** Each call of this list has a mistake that strict mode alone reports. */
export const MISTAKEN_CALLS = [
  ...['query', 'queryAll', 'get', 'getAll', 'find', 'findAll'].flatMap((name) => [
    `${name}(document, 'buton');`,
    `screen.${name}('buton');`,
    `within(document).${name}('buton');`,
  ]),
  `matches(document.body, 'buton');`,
  `closest(document.body, 'buton');`,
];
