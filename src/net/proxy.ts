/** The proxy variables under their lower-case names, which win as they do in curl. An empty one is unset. */
export function proxyVariables(): Record<'http_proxy' | 'https_proxy' | 'no_proxy', string> {
  const read = (name: string): string =>
    process.env[name]?.trim() || process.env[name.toUpperCase()]?.trim() || '';
  return { http_proxy: read('http_proxy'), https_proxy: read('https_proxy'), no_proxy: read('no_proxy') };
}
