/** What the build makes of `schemas/`: plain data, with every part, patch and default applied. */
import type { z } from 'zod';
import type { claimsFile, codeListsFile, DictionaryFile, EntryUse, RuleEntry, valuesFile } from './format.js';

export type Dictionary = Omit<DictionaryFile, 'extends'>;

/** A loop refers to its entries by their index in the guide's table, so a loop that stands twice is stored once. */
export type CompiledEntry = Omit<EntryUse, 'use' | 'after' | 'change' | 'add' | 'contains'> & { contains?: number[] };

export type Check = NonNullable<RuleEntry['checks']>[number] & {
  id: string;
  /** A profile's check brings its rule along, so that its id may be that of a built-in rule, today's or a later one. */
  own?: Rule;
};
export type Rule = Pick<RuleEntry, 'id' | 'snip' | 'severity' | 'fixed' | 'about' | 'fix' | 'status' | 'sends'> & {
  rejects?: Reach;
};
/** What an error in a claim rejects. */
export type Reach = 'claim' | 'set' | 'interchange';
export type ValueKinds = z.output<typeof valuesFile>;
export type CodeListDefinition = z.output<typeof codeListsFile>[string];
export type ClaimLayout = z.output<typeof claimsFile>[number];

export interface GuideIdentity {
  id: string;
  /** The guide that this one is a patch of, or else its own id. */
  family: string;
  name: string;
  release: string;
  set: string;
  group: string;
  versions: string[];
}

export interface CompiledGuide {
  amountDigits: number;
  /** The last is the transaction set itself. */
  entries: CompiledEntry[];
  checks: Check[];
  claims?: ClaimLayout;
}

/** The large parts stay JSON text until they are needed, which keeps start-up short. */
export interface CompiledSchemas {
  /** Changes whenever a file does. */
  fingerprint: string;
  dictionaries: Record<string, string>;
  guides: (GuideIdentity & { json: string })[];
  rules: Record<string, Rule>;
  profiles: Record<string, string>;
  layouts: Record<string, string>;
  values: ValueKinds;
  codeLists: Record<string, CodeListDefinition>;
  listsByGuide: Record<string, string[]>;
}
