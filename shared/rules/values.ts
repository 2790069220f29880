/** What rules know besides the guide: the tape, the envelopes and the day. */
import type { Detail } from '../validation/finding.js';
import { Holds } from '../x12/cells.js';
import type { Tape } from '../x12/tape.js';

export class Values {
  /** Totals over units, and the position of the loop instance that each belongs to. */
  totals: number[] = [];
  owners: number[] = [];
  /** Whether the unit being judged is free of syntax errors, and where its rules report. */
  isSound = true;
  report!: (finding: Detail) => void;

  /** The ISA, GS and ST of the open transaction set. */
  envelopes: string[][] = [];

  constructor(
    readonly tape: Tape,
    readonly today: number,
  ) {}

  get nodes(): Int32Array {
    return this.tape.nodes;
  }

  envelope(element: string): string | undefined {
    return this.envelopes.find(([id]) => id === element.slice(0, -2))?.[Number(element.slice(-2))] || undefined;
  }

  /** Locates a value on the tape. False if it is absent or faulty. */
  isKnown(node: number, element: number, component: number): boolean {
    return this.tape.locate(node, element, component) && (this.tape.holds(node, element) & Holds.Fault) === 0;
  }

  text(node: number, element: number, component: number): string | undefined {
    const { tape } = this;
    return this.isKnown(node, element, component) ? tape.text(tape.from, tape.to) : undefined;
  }

  /** As sent, faulty or not. */
  sent(node: number, element: number, component: number): string | undefined {
    return this.tape.value(node, element, component) || undefined;
  }

  addToTotal(index: number, owner: number, amount: number): void {
    this.totals[index] = this.total(index, owner) + amount;
    this.owners[index] = owner;
  }

  total(index: number, owner: number): number {
    return this.owners[index] === owner ? this.totals[index]! : 0;
  }
}
