import type { Worker } from 'node:worker_threads';
import { type ErrorKind, SwaygraphError } from '../model/errors.ts';
import type { Job } from './jobs.ts';
import { startWorker } from './threads.ts';

/** Work that nobody waits for may still finish in this time, which saves the thread's indexes and models. */
const GRACE_MS = 1000;

/** The thread keeps the last corpus, since its caches hang on that object. */
export type JobMessage = Pick<Job, 'module' | 'name' | 'args' | 'corpus'> & { usesCorpus: boolean };
export type Reply = { value: unknown } | { error: Error; kind?: ErrorKind } | { task: string; done?: number };

interface Ticket {
  job: Job;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** One thread that does jobs in turn. A job is stopped by ending the thread; the next one starts another. */
export class Lane {
  private worker?: Worker;
  private sent?: WeakRef<object>;
  private running?: Ticket;
  private waiting: Ticket[] = [];
  private release?: NodeJS.Timeout;

  get length(): number {
    return this.waiting.length + (this.running ? 1 : 0);
  }

  run<T>(job: Job<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    let ticket: Ticket;
    const abandon = () => this.abandon(ticket, signal?.reason);
    signal?.addEventListener('abort', abandon);
    return new Promise<unknown>((resolve, reject) => {
      ticket = { job, resolve, reject };
      this.waiting.push(ticket);
      this.next();
    }).finally(() => signal?.removeEventListener('abort', abandon)) as Promise<T>;
  }

  /** Ends the thread, and so frees its corpus, unless it gets another in that time. */
  releaseAfter(idleMs: number): void {
    if (!this.sent) return;
    this.release ??= setTimeout(() => {
      this.release = undefined;
      if (this.running) this.releaseAfter(idleMs);
      else void this.stop(undefined);
    }, idleMs).unref();
  }

  async close(): Promise<void> {
    const reason = new SwaygraphError('unavailable', 'The service is shutting down.');
    for (const ticket of this.waiting.splice(0)) ticket.reject(reason);
    await this.stop(reason);
  }

  private next(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return void this.worker?.unref();
    const { module, name, args, corpus } = this.running.job;
    const isNew = corpus !== undefined && corpus !== this.sent?.deref();
    if (isNew) {
      this.sent = new WeakRef(corpus);
      clearTimeout(this.release);
      this.release = undefined;
    }
    this.worker ??= this.start();
    this.worker.ref();
    const message: JobMessage = {
      module,
      name,
      args,
      corpus: isNew ? corpus : undefined,
      usesCorpus: !!corpus,
    };
    this.worker.postMessage(message);
  }

  private start(): Worker {
    const worker = startWorker('runtime/lane-worker');
    worker.on('message', (reply: Reply) => worker === this.worker && this.receive(reply));
    worker.on('error', (error) => worker === this.worker && this.stop(error));
    return worker;
  }

  private receive(reply: Reply): void {
    if ('task' in reply) return void this.running?.job.onProgress?.(reply.task, reply.done);
    if ('value' in reply) this.running?.resolve(reply.value);
    else this.running?.reject(reply.kind ? new SwaygraphError(reply.kind, reply.error.message) : reply.error);
    this.running = undefined;
    this.next();
  }

  private abandon(ticket: Ticket, reason: unknown): void {
    ticket.reject(reason);
    this.waiting = this.waiting.filter((other) => other !== ticket);
    if (ticket === this.running)
      setTimeout(() => ticket === this.running && this.stop(reason), GRACE_MS).unref();
  }

  private async stop(reason: unknown): Promise<void> {
    const { worker } = this;
    this.running?.reject(reason);
    this.worker = this.sent = this.running = undefined;
    this.next();
    await worker?.terminate();
  }
}
