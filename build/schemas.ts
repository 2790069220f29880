import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { listsPlacedIn } from '../shared/codes/places.js';
import { DocumentError } from '../shared/config/yaml-document.js';
import { compileSchemas } from '../shared/guide/compile.js';
import { Library } from '../shared/guide/library.js';
import { SchemaError, within } from '../shared/guide/schema-error.js';
import { auditJsonNames } from '../shared/json/audit.js';
import { compileProfiles } from '../shared/profile/shipped.js';
import { programOf } from '../shared/rules/program.js';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Compiles `schemas/` into `dist/schemas.js`. Linking every guide here makes a mistake fail the build, not a claim. */
export async function buildSchemas(): Promise<void> {
  const folder = join(root, 'schemas');
  const paths = (await readdir(folder, { recursive: true })).filter((path) => path.endsWith('.yaml')).sort();
  const files = new Map<string, string>();
  for (const path of paths) files.set(path.replaceAll(sep, '/'), await readFile(join(folder, path), 'utf8'));

  const schemas = compileSchemas(files);
  schemas.profiles = compileProfiles(files, { ...schemas });
  const library = new Library(schemas);
  for (const { id } of library.identities)
    within(`guide ${id}`, () => programOf(library, library.guide(id), 7).verify());
  for (const { id } of library.identities) within(`guide ${id}`, () => auditJsonNames(library.guide(id)));
  const lists = Object.entries(schemas.codeLists);
  for (const { id } of library.identities) schemas.listsByGuide[id] = listsPlacedIn(library.guide(id), lists);

  await mkdir(join(root, 'dist'), { recursive: true });
  await writeFile(join(root, 'dist/schemas.js'), `export default ${JSON.stringify(schemas)};\n`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await buildSchemas().catch((error: unknown) => {
    if (!(error instanceof SchemaError || error instanceof DocumentError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  });
}
