/** Which languages a text is read in, and what has been learnt of each from `Intl`. */

/** A page that declares no language is read in the common ones that are written as the text is. */
const BY_SCRIPT: [RegExp, string[]][] = [
  [/[\u0400-\u04ff]/, ['ru', 'uk']],
  [/[\u3040-\u30ff\u4e00-\u9fff]/, ['ja', 'zh']],
  [/[\uac00-\ud7af]/, ['ko']],
  [/[a-z]/i, ['de', 'fr', 'es', 'it', 'nl', 'pt']],
];

/** English is always among them, since few applications translate everything. */
export function languagesOf(text: string, lang: string): string[] {
  const others = lang ? [lang] : (BY_SCRIPT.find(([script]) => script.test(text))?.[1] ?? []);
  return ['en', ...others.filter((each) => each !== 'en')];
}

/** The words depend on no page, so they are kept from call to call. */
export function byLanguage(sourceFor: (lang: string) => string): (lang: string) => RegExp {
  const known = new Map<string, RegExp>();
  return (lang) => {
    // With the flag `u` as well, each would take tens of milliseconds to compile.
    if (!known.has(lang)) known.set(lang, new RegExp(sourceFor(lang), 'gi'));
    return known.get(lang) as RegExp;
  };
}

/** The tag in the form that `Intl` takes, or '' for one that it does not know. */
export function knownLanguage(tag: string): string {
  if (/^(en(-US)?)?$/i.test(tag)) return tag && 'en';
  try {
    return Intl.PluralRules.supportedLocalesOf(tag.replace('_', '-'))[0] ?? '';
  } catch {
    return '';
  }
}
