import type { Layout } from '../layout/layout.js';
import { appliesTo, checksOf } from '../profile/checks.js';
import type { Profile } from '../profile/profile.js';
import type { CompiledGuide, CompiledSchemas, Dictionary, GuideIdentity, Rule } from './compiled.js';
import { linkGuide } from './link-guide.js';
import { type LinkContext, linkSegment } from './link-segment.js';
import type { Guide, SegmentSpec, ValueKind } from './model.js';
import { Pattern } from './pattern.js';
import { SchemaError, within } from './schema-error.js';

/** The SNIP type of a rule that a profile has turned off. No run reaches it. */
const OFF = 8;

/** The guides, dictionaries and rules of one build, under one profile. Each is linked when it is first asked for. */
export class Library {
  readonly identities: readonly GuideIdentity[];
  private readonly guides = new Map<string, Guide>();
  private readonly dictionaries = new Map<string, Dictionary>();
  private readonly kinds = new Map<string, ValueKind>();
  private readonly standardSegments = new Map<string, SegmentSpec>();

  private ownProfile: Profile | undefined;
  /** The same without a profile. */
  readonly base: Library;

  constructor(
    private readonly schemas: CompiledSchemas,
    under?: { profile: Profile; base: Library },
  ) {
    this.ownProfile = under?.profile;
    this.base = under?.base ?? this;
    this.identities = schemas.guides.map(identityOf);
  }

  under(profile: Profile): Library {
    return new Library(this.schemas, { profile, base: this.base });
  }

  get profile(): Profile {
    this.ownProfile ??= this.shippedProfile('default')!;
    return this.ownProfile;
  }

  get profileNames(): string[] {
    return Object.keys(this.schemas.profiles);
  }

  shippedProfile(name: string): Profile | undefined {
    return Object.hasOwn(this.schemas.profiles, name) ? JSON.parse(this.schemas.profiles[name]!) : undefined;
  }

  layout(name: string): Layout {
    if (!Object.hasOwn(this.schemas.layouts, name)) throw new SchemaError(`there is no layout named ${name}`);
    return JSON.parse(this.schemas.layouts[name]!);
  }

  /** The names of the layouts that are forms of this output. */
  layoutsOf(output: string): string[] {
    return Object.keys(this.schemas.layouts).filter((name) => this.layout(name).of === output);
  }

  get fingerprint(): string {
    return this.schemas.fingerprint;
  }

  get rules(): Rule[] {
    return Object.values(this.schemas.rules);
  }

  get codeLists(): CompiledSchemas['codeLists'] {
    return this.schemas.codeLists;
  }

  /** The code lists that judge some element of a guide. */
  listsIn(guide: string): readonly string[] {
    return this.schemas.listsByGuide[guide] ?? [];
  }

  rule(id: string): Rule {
    const rule = this.schemas.rules[id];
    if (!rule) throw new SchemaError(`there is no rule named ${id}`);
    return this.adjusted(rule);
  }

  /** With the severity that the profile gives it. */
  adjusted(rule: Rule): Rule {
    const isOff = this.ownProfile?.snipOff.includes(rule.snip) ? 'off' : undefined;
    const severity = rule.fixed ? undefined : (this.ownProfile?.severity[rule.id] ?? isOff);
    if (typeof severity !== 'string') return rule;
    return severity === 'off' ? { ...rule, snip: OFF } : { ...rule, severity };
  }

  guide(id: string): Guide {
    return remember(this.guides, id, () => {
      const found = this.schemas.guides.find((guide) => guide.id === id);
      if (!found) throw new SchemaError(`there is no guide named ${id}`);
      const { json, ...identity } = found;
      const compiled: CompiledGuide = JSON.parse(json);
      const guide = within(`guide ${id}`, () =>
        linkGuide(identity, compiled, this.context(identity.release, compiled.amountDigits)),
      );
      const rules = this.ownProfile?.rules.filter((rule) => appliesTo(rule, guide)) ?? [];
      return { ...guide, checks: [...guide.checks, ...rules.flatMap((rule) => checksOf(rule, guide))] };
    });
  }

  /** A segment as the standard has it, with no guide's narrowing. Undefined if we lack its release or its definition. */
  standardSegment(release: string, id: string): SegmentSpec | undefined {
    if (!Object.hasOwn(this.schemas.dictionaries, release)) return undefined;
    const context = this.context(release, Number.POSITIVE_INFINITY);
    if (!Object.hasOwn(context.dictionary.segments, id)) return undefined;
    return remember(this.standardSegments, `${release} ${id}`, () => linkSegment({ segment: id }, context, true));
  }

  private context(release: string, amountDigits: number): LinkContext {
    const dictionary = remember(this.dictionaries, release, (): Dictionary => {
      const json = this.schemas.dictionaries[release];
      if (json === undefined) throw new SchemaError(`there is no dictionary for release ${release}`);
      return JSON.parse(json);
    });
    return { dictionary, amountDigits, kind: (id) => this.kind(id) };
  }

  private kind(id: string): ValueKind {
    return remember(this.kinds, id, () => {
      const kind = this.schemas.values[id];
      if (!kind) throw new SchemaError(`values.yaml has no kind named ${id}`);
      this.rule(kind.rule);
      return { ...kind, id, pattern: new Pattern(kind.pattern) };
    });
  }
}

/** Without touching `json`, which a bundle may read from a file. */
function identityOf({ id, family, name, release, set, group, versions }: GuideIdentity): GuideIdentity {
  return { id, family, name, release, set, group, versions };
}

function remember<T>(cache: Map<string, T>, key: string, make: () => T): T {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}
