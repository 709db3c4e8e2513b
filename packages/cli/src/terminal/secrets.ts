const MASK = '***';

/** From `user:` to the last `@`, since a password that was not percent-encoded may hold `@`, `/` or a space. */
const IN_ARGUMENT = /^(?:[^=:]*=)?(?:[^:/@]*:\/+|[^:/@]+:(?=[^@]*:))?[^:/@]*:(?!\/\/|\\)(.+)@/s;
/** What follows this colon is a port, and any `@` is in the path. */
const WEB_PORT = /https?:\/\/[^/@]*:\d+\//i;
const IN_URL = /(:\/\/[^\s:/@]*:)[^\s/]+@/g;
const IN_PARAMETER = /((?:^|[?&;\s"'])\w*(?:password|pwd)=)(?:'[^']*'|[^\s&;"]+)/gi;

function decoded(password: string): string {
  try {
    return decodeURIComponent(password);
  } catch {
    return password;
  }
}

/**
 * Gives a function that hides the passwords in a message. A password is known by its place, not by its text alone:
 * striking out every `postgres` in a message would tell what the password is.
 */
export function passwordHider(args: readonly string[]): (message: string) => string {
  const passwords = args
    .filter((arg) => !WEB_PORT.test(arg))
    .flatMap((arg) => IN_ARGUMENT.exec(arg)?.[1] ?? [])
    .flatMap((password) => [password, decoded(password), JSON.stringify(password).slice(1, -1)]);
  return (message) =>
    passwords
      .reduce((text, password) => text.replaceAll(`:${password}@`, `:${MASK}@`), message)
      .replace(IN_URL, `$1${MASK}@`)
      .replace(IN_PARAMETER, `$1${MASK}`);
}
