/** Turns the text of the files under `schemas/` into tables. */
import { createHash } from 'node:crypto';
import type { z } from 'zod';
import { parseYaml } from '../config/yaml-document.js';
import { compileLayouts } from '../layout/compile.js';
import { REPORT_VOCABULARIES } from '../report/vocabulary.js';
import type { Check, CompiledEntry, CompiledGuide, CompiledSchemas, Dictionary, GuideIdentity } from './compiled.js';
import {
  claimsFile,
  codeListsFile,
  dictionaryFile,
  type EntryUse,
  guideFile,
  rulesFile,
  valuesFile,
} from './format.js';
import { overlay } from './overlay.js';
import { SchemaError, within } from './schema-error.js';

/** File contents by their path below `schemas/`. */
export type SchemaFiles = ReadonlyMap<string, string>;

const HIPAA_AMOUNT_DIGITS = 10;

export function compileSchemas(files: SchemaFiles): CompiledSchemas {
  const ruleEntries = read(files, /^rules\//, rulesFile).flatMap(({ data, path }) =>
    data.map((rule) => ({ rule, path })),
  );
  const rules: CompiledSchemas['rules'] = {};
  const checks: Check[] = [];
  for (const { rule, path } of ruleEntries) {
    const { id, snip, severity, fixed, about, fix, sends, checks: listed, ...shared } = rule;
    define(rules, id, { id, snip, severity, fixed, about, fix, sends, status: shared.status }, path);
    if (listed || shared.guides) checks.push(...(listed ?? [{}]).map((check) => ({ id, ...shared, ...check })));
  }

  const layouts = read(files, /^claims\.yaml$/, claimsFile).flatMap(({ data }) => data);
  const guides = resolveGuides(files);
  for (const check of checks) {
    const unknown = check.guides?.find((id) => !guides.some(({ identity }) => identity.id === id));
    if (unknown || !check.guides) throw new SchemaError(`rule ${check.id}: there is no guide named ${unknown}`);
  }

  return {
    fingerprint: createHash('sha256')
      .update(JSON.stringify([...files]))
      .digest('hex')
      .slice(0, 16),
    dictionaries: compileDictionaries(files),
    guides: guides.map(({ identity, root, lineage, amountDigits }) => {
      const applies = ({ guides: ids }: { guides?: string[] }) => ids?.some((id) => lineage.includes(id));
      const compiled: CompiledGuide = {
        amountDigits,
        entries: tabulate(root),
        checks: checks.filter(applies).map(({ guides: _, ...check }) => check),
        claims: layouts.find(applies),
      };
      return { ...identity, json: JSON.stringify(compiled) };
    }),
    rules,
    profiles: {},
    listsByGuide: {},
    layouts: compileLayouts(files, REPORT_VOCABULARIES),
    values: Object.assign({}, ...read(files, /^values\.yaml$/, valuesFile).map(({ data }) => data)),
    codeLists: Object.assign({}, ...read(files, /^code-lists\.yaml$/, codeListsFile).map(({ data }) => data)),
  };
}

function read<T>(files: SchemaFiles, pattern: RegExp, schema: z.ZodType<T>) {
  return [...files]
    .filter(([path]) => pattern.test(path))
    .map(([path, text]) => ({
      path: `schemas/${path}`,
      release: path.split('/')[1] ?? '',
      data: parseYaml(text, schema, `schemas/${path}`),
    }));
}

function define<T>(table: Record<string, T>, name: string, value: T, path: string): void {
  if (Object.hasOwn(table, name)) throw new SchemaError(`${path}: ${name} is defined twice`);
  table[name] = value;
}

function compileDictionaries(files: SchemaFiles): Record<string, string> {
  const all = read(files, /^dictionary\//, dictionaryFile);
  const merge = (release: string): Dictionary => {
    const own: Dictionary = { elements: {}, composites: {}, segments: {} };
    let base = own;
    for (const { data, path } of all.filter((file) => file.release === release)) {
      if (data.extends) base = merge(data.extends);
      for (const table of ['elements', 'composites', 'segments'] as const)
        for (const [name, value] of Object.entries(data[table])) define<unknown>(own[table], name, value, path);
    }
    return {
      elements: { ...base.elements, ...own.elements },
      composites: { ...base.composites, ...own.composites },
      segments: { ...base.segments, ...own.segments },
    };
  };
  const releases = new Set(all.map(({ release }) => release));
  return Object.fromEntries([...releases].map((release) => [release, JSON.stringify(merge(release))]));
}

interface ResolvedGuide {
  identity: GuideIdentity;
  root: EntryUse;
  /** Its own id, and those of the guides that it extends. */
  lineage: string[];
  amountDigits: number;
}

function resolveGuides(files: SchemaFiles): ResolvedGuide[] {
  const all = read(files, /^guides\//, guideFile);
  const partsOf = (release: string) => {
    const own: Record<string, EntryUse> = {};
    for (const { data, path } of all.filter((file) => file.release === release))
      for (const [name, part] of Object.entries(data.parts)) define(own, name, part, path);
    // Another release's part is found too, unless this release has one of that name.
    return new Map([...all.flatMap(({ data }) => Object.entries(data.parts)), ...Object.entries(own)]);
  };

  const resolve = (id: string): ResolvedGuide => {
    const [file, twin] = all.filter(({ data }) => data.guide === id);
    if (!file) throw new SchemaError(`there is no guide named ${id}`);
    if (twin) throw new SchemaError(`${twin.path}: ${id} is defined twice`);
    return within(file.path, () => {
      const { parts: _, guide: __, extends: parent, set, group, versions, amountDigits, ...patch } = file.data;
      const base = parent === undefined ? undefined : resolve(parent);
      const need = <T>(key: string, value: T | undefined): T => {
        if (value === undefined) throw new SchemaError(`a guide needs "${key}"`);
        return value;
      };
      return {
        identity: {
          id,
          family: base?.identity.family ?? id,
          name: need('name', patch.name ?? base?.identity.name),
          release: file.release,
          set: need('set', set ?? base?.identity.set),
          group: need('group', group ?? base?.identity.group),
          versions: need('versions', versions),
        },
        root: overlay(base?.root ?? { loop: 'set' }, patch, partsOf(file.release)),
        lineage: [id, ...(base?.lineage ?? [])],
        amountDigits: amountDigits ?? base?.amountDigits ?? HIPAA_AMOUNT_DIGITS,
      };
    });
  };
  return all.flatMap(({ data }) => (data.guide === undefined ? [] : [resolve(data.guide)]));
}

function tabulate(root: EntryUse): CompiledEntry[] {
  const indexes = new Map<string, number>();
  const entries: CompiledEntry[] = [];
  const store = ({ contains, ...keys }: EntryUse): number => {
    const entry = { ...keys, contains: contains?.map(store) };
    const key = JSON.stringify(entry);
    const index = indexes.get(key) ?? entries.push(entry) - 1;
    indexes.set(key, index);
    return index;
  };
  store(root);
  return entries;
}
