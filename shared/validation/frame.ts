import type { Loop } from '../guide/model.js';
import { FrameCell } from '../kernel/layout.js';
import { LoopRow } from '../kernel/rows.js';
import { indexOf } from '../kernel/tables.js';
import { FRAMES, TABLES } from '../x12/deck.js';
import type { Detail } from './finding.js';

/** The fields from `mark` to `inherited` are a unit's only. */
export interface FrameState {
  loop: number;
  node: number;
  rank: number;
  mark: { bytes: number; cells: number };
  findings: Detail[] | undefined;
  omitted: number;
  isSealed: boolean;
  hasLevels: boolean;
  inherited: Detail[] | undefined;
  counts: number[];
  lasts: number[];
}

/** An open loop: the kernel's cells for one depth, which hold while its walker is walking, and a unit's findings. */
export class Frame {
  findings: Detail[] | undefined = undefined;
  omitted = 0;
  /** The errors that reject every claim under it. */
  inherited: Detail[] | undefined = undefined;
  /** Its member of the JSON of the claims under it, once made. */
  json: string | undefined = undefined;
  private readonly at: number;

  constructor(
    private readonly loops: readonly Loop[],
    depth: number,
  ) {
    this.at = depth * FrameCell.Size;
  }

  get loop(): Loop {
    return this.loops[TABLES[indexOf(FRAMES[this.at + FrameCell.Loop]!) + LoopRow.Number]!]!;
  }

  get node(): number {
    return FRAMES[this.at + FrameCell.Node]!;
  }

  /** That of the last entry that matched. */
  get rank(): number {
    return FRAMES[this.at + FrameCell.Rank]!;
  }

  set rank(rank: number) {
    FRAMES[this.at + FrameCell.Rank] = rank;
  }

  /** Whether a unit has begun inside it, which ends its own segments. */
  get isSealed(): boolean {
    return FRAMES[this.at + FrameCell.IsSealed] !== 0;
  }

  get hasLevels(): boolean {
    return FRAMES[this.at + FrameCell.HasLevels] !== 0;
  }

  /** For an entry that has an instance: how many. */
  count(index: number): number {
    return FRAMES[this.at + FrameCell.Tallies + 2 * index]!;
  }

  /** For an entry that has an instance: the node of the last. */
  last(index: number): number {
    return FRAMES[this.at + FrameCell.Tallies + 2 * index + 1]!;
  }

  /** Its unit has ended. */
  clear(): void {
    this.findings = this.inherited = this.json = undefined;
    this.omitted = 0;
  }

  save(): FrameState {
    const { loop, node, rank, findings, omitted, isSealed, hasLevels, inherited } = this;
    const mark = { bytes: FRAMES[this.at + FrameCell.MarkBytes]!, cells: FRAMES[this.at + FrameCell.MarkCells]! };
    const counts = loop.entries.map(({ index }) => this.count(index));
    const lasts = loop.entries.map(({ index }) => this.last(index));
    const unit = { mark, findings, omitted, isSealed, hasLevels, inherited };
    return structuredClone({ loop: loop.number, node, rank, ...unit, counts, lasts });
  }

  /** `row` is that of its loop. */
  restore(state: FrameState, row: number): void {
    const { node, rank, mark, findings, omitted, isSealed, hasLevels, inherited, counts, lasts } = state;
    const { isUnit } = this.loops[state.loop]!;
    FRAMES.set([row, node, rank, mark.bytes, mark.cells, Number(isUnit && isSealed), Number(hasLevels)], this.at);
    FRAMES.set(
      counts.flatMap((count, index) => [count, lasts[index]!]),
      this.at + FrameCell.Tallies,
    );
    if (isUnit) Object.assign(this, structuredClone({ findings, omitted, inherited }));
  }
}
