/** A domain covers itself and its subdomains. */
export function isWithinDomain(host: string, domain: string): boolean {
  return `.${host}`.endsWith(`.${domain}`);
}
