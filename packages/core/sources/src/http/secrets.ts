// A URL's user, password and query may be secrets, so no error shows them.

const URLS = /([a-z][a-z\d+.-]*:\/\/)(?:[^\s?#]*@)?([^\s?#]*)\S*/gi;

/** Text with every URL in it cut down to its scheme, host and path. */
export const withoutSecrets = (text: string): string => text.replace(URLS, '$1$2');

const MOST_CAUSES = 4;

/** A copy of another library's error, and of its causes, with only their names, codes and cleaned messages. */
export function errorWithoutSecrets(error: unknown, depth = 0): Error {
  const { name = 'Error', message = error, code, cause } = Object(error) as Record<string, unknown>;
  const options = cause !== undefined && depth < MOST_CAUSES ? { cause: errorWithoutSecrets(cause, depth + 1) } : {};
  const copy = new Error(typeof message === 'string' ? withoutSecrets(message) : 'an unknown fault', options);
  return Object.assign(copy, { name }, code === undefined ? {} : { code });
}
