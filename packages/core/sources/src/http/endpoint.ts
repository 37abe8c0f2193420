// Where requests go: credentials, and redirects.
import type { Reply, Signal, SourceOptions } from '@ndkit/types';
import { connectionError, isTransientStatus } from './retry.js';
import { withoutSecrets } from './secrets.js';

interface Address {
  readonly href: string;
  readonly origin: string;
  readonly protocol: string;
  pathname: string;
  username: string;
  password: string;
}

declare const fetch: NonNullable<SourceOptions['fetch']>;
declare const Headers: new (init: unknown) => Iterable<[string, string]>;
declare const URL: new (url: string, base?: string) => Address;
declare const btoa: (bytes: string) => string;

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 20;

/** Any other header could be a credential, and so stays with the origin that it was meant for. */
const PUBLIC_HEADERS = /^(accept|user-agent$)/;

/** The platform's own error would quote the text, with any secret in it. */
function orThrow<T>(make: () => T, message: string): T {
  try {
    return make();
  } catch {
    throw new TypeError(message);
  }
}

/** Parses a URL, and takes its user and password out of it, as the value of an `Authorization` header. */
function parseAddress(text: string, base: string | undefined): [Address, authorization: string | undefined] {
  const address = orThrow(
    () => new URL(text, base),
    'The URL is malformed. Percent-encode any / ? or # in a password.',
  );
  const { username, password } = address;
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  address.username = address.password = '';
  return [address, username || password ? `Basic ${btoa(bytes)}` : undefined];
}

/** Stops the download of a reply that is not wanted. One that is being read is left to its reader. */
export function discard({ body }: Reply): void {
  if ((body as { locked?: boolean } | null)?.locked) return;
  body
    ?.getReader()
    .cancel()
    .catch(() => {});
}

/** A URL that is asked for ranges. A redirect is followed once and remembered, until its target stops serving. */
export class Endpoint {
  /** What errors call the file. */
  readonly name: string;
  private readonly given: Address;
  private readonly headers: Record<string, string>;
  /** Where the last redirect led. */
  private target: Address | undefined;
  /** The one request that is asking for a new target, which the others wait for. */
  private renewal: Promise<unknown> | undefined;
  /** A browser hides where a redirect leads, and so has to follow it itself. */
  private redirect: 'manual' | 'follow' = 'manual';

  constructor(
    url: string,
    base: string | undefined,
    private readonly options: SourceOptions,
  ) {
    const [given, authorization] = parseAddress(url, base);
    const headers = orThrow(() => new Headers(options.headers), 'Expected headers to be valid names and values.');
    this.given = given;
    this.headers = { ...(authorization && { authorization }), ...Object.fromEntries(headers) };
    this.name = `The file at ${withoutSecrets(given.href)}`;
  }

  /** The URL's path, still percent-encoded. */
  get path(): string {
    return this.given.pathname;
  }

  /** Another path on the same server, with the same query and credentials. */
  at(path: string): Endpoint {
    const address = new URL(this.given.href);
    address.pathname = path;
    return new Endpoint(address.href, undefined, { fetch: this.options.fetch, headers: this.headers });
  }

  async request(range: string | undefined, signal: Signal): Promise<Reply> {
    while (this.renewal) await this.renewal;
    const { target } = this;
    if (!target) return this.follow(this.given, range, signal);
    const reply = await this.follow(target, range, signal);
    // A signed URL that has expired gives 403, or on some services another refusal.
    if (reply.status < 400 || reply.status >= 500 || reply.status === 416 || isTransientStatus(reply.status)) {
      return reply;
    }
    discard(reply);
    if (this.target !== target) return this.request(range, signal);
    this.target = undefined;
    const renewed = this.follow(this.given, range, signal);
    const finish = (): void => (this.renewal = undefined);
    this.renewal = renewed.then(finish, finish);
    return renewed;
  }

  private async follow(start: Address, range: string | undefined, signal: Signal): Promise<Reply> {
    let address = start;
    for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
      const reply = await this.send(address, range, signal);
      const location = REDIRECTS.includes(reply.status) ? reply.headers.get('location') : null;
      if (reply.type === 'opaqueredirect') this.redirect = 'follow';
      else if (location === null) {
        if (reply.redirected && reply.url) [address] = parseAddress(reply.url, address.href);
        if (address !== start && reply.status < 300) this.target = address;
        return reply;
      } else {
        discard(reply);
        [address] = parseAddress(location, address.href);
        if (!/^https?:$/.test(address.protocol)) {
          throw new Error(`${this.name} redirects to a URL that is not http or https.`);
        }
      }
    }
    throw new Error(`${this.name} redirects more than ${MOST_REDIRECTS} times.`);
  }

  private async send({ href, origin }: Address, range: string | undefined, signal: Signal): Promise<Reply> {
    const allowed = Object.entries(this.headers).filter(
      ([name]) => origin === this.given.origin || PUBLIC_HEADERS.test(name),
    );
    const request = this.options.fetch ?? fetch;
    try {
      // A browser's cache would hide a change to the file, and make the ranges of one URL take turns.
      return await request(href, {
        headers: { ...Object.fromEntries(allowed), ...(range && { range }) },
        signal,
        cache: 'no-store',
        redirect: this.redirect,
      });
    } catch (error) {
      throw connectionError(error);
    }
  }
}
