/** Allows `burst` events at once, and `perSecond` in the long run. */
export class TokenBucket {
  private readonly perSecond: number;
  private readonly burst: number;
  private readonly nowMs: () => number;
  private tokens: number;
  private filledAtMs: number;

  constructor(perSecond: number, burst: number, nowMs = () => performance.now()) {
    this.perSecond = perSecond;
    this.burst = burst;
    this.nowMs = nowMs;
    this.tokens = burst;
    this.filledAtMs = nowMs();
  }

  take(): boolean {
    const nowMs = this.nowMs();
    this.tokens = Math.min(this.burst, this.tokens + ((nowMs - this.filledAtMs) / 1000) * this.perSecond);
    this.filledAtMs = nowMs;
    if (this.tokens < 1) return false;
    this.tokens--;
    return true;
  }
}
