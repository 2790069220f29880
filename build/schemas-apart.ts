import type { Plugin } from 'esbuild';

/**
 * Leaves each guide, dictionary, profile and layout in a file of its own beside the bundle, which is read when it is
 * called for. They are most of what `check` or a function would otherwise have to parse before it starts.
 */
export const schemasApart: Plugin = {
  name: 'schemas-apart',
  async setup(build) {
    const { guides, dictionaries, profiles, layouts, ...rest } = (await import('#schemas')).default;
    const folder = build.initialOptions.format === 'cjs' ? '__dirname' : 'import.meta.dirname';
    const files = new Map<string, string>();
    const getter = (key: string, name: string, json: string) => {
      files.set(`${name}.json`, json);
      return `get ${JSON.stringify(key)}() { return read(path${files.size - 1}); }`;
    };
    const gettersOf = (kind: string, all: Record<string, string>) =>
      Object.entries(all).map(([name, json]) => getter(name, `${kind}-${name}`, json));
    const members = `
      guides: [${guides.map(({ json, ...one }) => `{ ...${JSON.stringify(one)}, ${getter('json', one.id, json)} }`)}],
      dictionaries: { ${gettersOf('dictionary', dictionaries)} },
      profiles: { ${gettersOf('profile', profiles)} },
      layouts: { ${gettersOf('layout', layouts)} }`;

    build.initialOptions.assetNames = 'schemas/[name]';
    build.onResolve({ filter: /^apart:/ }, ({ path }) => ({ path: path.slice('apart:'.length), namespace: 'apart' }));
    build.onLoad({ filter: /./, namespace: 'apart' }, ({ path }) => ({ contents: files.get(path), loader: 'file' }));
    build.onLoad({ filter: /dist[\\/]schemas\.js$/ }, () => ({
      contents: `
        ${[...files.keys()].map((name, at) => `import path${at} from 'apart:${name}';`).join('\n')}
        const read = (path) => require('node:fs').readFileSync(${folder} + '/' + path, 'utf8');
        export default { ...JSON.parse(${JSON.stringify(JSON.stringify(rest))}), ${members} };`,
    }));
  },
};
