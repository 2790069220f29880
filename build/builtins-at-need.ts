import type { Plugin } from 'esbuild';

/** Loads these of Node's modules at their first use. Each takes milliseconds, and checking a plain file needs none. */
export const builtinsAtNeed: Plugin = {
  name: 'builtins-at-need',
  setup(build) {
    build.onResolve({ filter: /^node:(child_process|crypto|zlib)$/ }, ({ path, namespace }) =>
      namespace === 'at-need' ? undefined : { path, namespace: 'at-need' },
    );
    // The bundler copies a module's own members at once, and keeps its prototype.
    build.onLoad({ filter: /./, namespace: 'at-need' }, ({ path }) => ({
      contents: `module.exports = Object.create(new Proxy({}, { get: (_, name) => name === '__esModule' ? false : require('${path}')[name] }));`,
    }));
  },
};
