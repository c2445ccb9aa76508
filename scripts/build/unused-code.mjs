const NAMESPACE = 'unused-code';

/**
 * `@actions/core` imports all of undici for the proxy agent of an HTTP client that only its OIDC call uses.
 * Compiling that would be most of a skipped run. Our own import of undici is left alone.
 */
export function withoutToolkitProxy() {
  return {
    name: NAMESPACE,
    setup(build) {
      build.onResolve({ filter: /^undici$/ }, ({ path, importer }) =>
        /@actions[\\/]http-client[\\/]/.test(importer) ? { path, namespace: NAMESPACE } : undefined,
      );
      build.onLoad({ filter: /^/, namespace: NAMESPACE }, () => ({
        contents: `export function ProxyAgent() { throw new Error('The bundle leaves out the proxy agent of @actions/http-client. Use proxyAwareFetch.'); }`,
      }));
    },
  };
}
