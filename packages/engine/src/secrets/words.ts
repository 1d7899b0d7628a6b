/** The words by which a page names a secret. They count only where markup shows nothing, as after "Show password". */

/** `apiKey`, `api_key` and "API key:" all give "api key". */
const wordsOf = (text: string): string =>
  text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .replace(/\(.*?\)/g, ' ')
    .replace(/\P{L}+/gu, ' ')
    .trim()
    .toLowerCase();

const PASSWORD =
  /pass ?(w(or)?d|phrase|code|wort)|kennwort|wachtwoord|mot de passe|contraseña|senha|hasło|lösenord|пароль|パスワード|密码|密碼|비밀번호/;
/** A field for something else about a password. */
const ABOUT_PASSWORD = / (hint|length|policy|name|question)$/;
/** These must end the name: an "Access token" is secret, and a "Token name" is not. */
const CREDENTIAL =
  /(^| )(pwd|pin( code)?|t?otp( code)?|cv[cv]|secret|token|(api|access|secret|private) ?key|(one time|security|verification) code)$/;
const URL_KEY = /(^| )(pass|sig|signature|jwt|auth|authorization|credential|session ?id|jsessionid|sid)$|token$/;
/** These also name ordinary things, such as a country's code, so the value must look random too. */
const WEAK_URL_KEY =
  /(^| )(code|key|ticket|session|reset|invite|invitation|verify|confirm|activate|magic|unsubscribe)( |$)/;

/** Whether a field's label, `name` or `id` calls it a secret. */
export function namesSecret(text: string): boolean {
  const words = wordsOf(text);
  return (PASSWORD.test(words) && !ABOUT_PASSWORD.test(words)) || CREDENTIAL.test(words);
}

export const namesPassword = (text: string): boolean => PASSWORD.test(wordsOf(text));

/** Whether the words or the icon of a button beside a field say that it masks the field again. */
export const namesMasking = (text: string): boolean => /^hide$|(^| )(eye|visibility)( |$)/.test(wordsOf(text));

/** Whether a parameter of this name holds a secret, whatever its value. */
export const isSecretKey = (key: string): boolean => namesSecret(key) || URL_KEY.test(wordsOf(key));

/** Whether a random value after this parameter name or path segment is a secret. */
export const introducesToken = (key: string): boolean => isSecretKey(key) || WEAK_URL_KEY.test(wordsOf(key));
