import { extname } from 'node:path';
import type { Input } from './inputs.ts';

/**
 * How far a reading has come, for a forecast of its memory. Files of another kind may hold far fewer posts in a byte,
 * so of those still to come only the ones with the present file's extension count.
 */
export class ShareRead {
  private readonly bytesLeft = new Map<string, number>();
  private bytesDone = 0;
  private present?: { input: Input; bytes: number };

  expect(inputs: Input[]): void {
    for (const input of inputs) this.addLeft(input, input.stored.total ?? 0);
  }

  begin(input: Input): void {
    if (this.present) {
      this.bytesDone += this.present.bytes;
      this.addLeft(this.present.input, -this.present.bytes);
    }
    this.present = { input, bytes: input.stored.total ?? 0 };
  }

  /** From 0 to 1; undefined within a file whose progress is not known. */
  get share(): number | undefined {
    const input = this.present?.input;
    if (!input?.stored.total) return undefined;
    return (this.bytesDone + input.stored.bytes) / (this.bytesDone + this.leftLike(input));
  }

  private leftLike({ name }: Input): number {
    return this.bytesLeft.get(extname(name)) ?? 0;
  }

  private addLeft(input: Input, bytes: number): void {
    this.bytesLeft.set(extname(input.name), this.leftLike(input) + bytes);
  }
}
