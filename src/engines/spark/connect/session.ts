import { randomUUID } from 'node:crypto';
import { Client, credentials, Metadata, type ServiceError } from '@grpc/grpc-js';
import { loadSync, type ServiceDefinition } from '@grpc/proto-loader';
import { packageFile } from '../../../runtime/package-files.ts';
import type { SparkAddress } from './address.ts';
import { failureOf } from './failures.ts';
import type { Plan, Reply } from './messages.ts';

const GREETING_TIMEOUT_MS = 60_000;
const FAREWELL_TIMEOUT_MS = 5000;
/** A gRPC server hangs up on a client that pings more often than every five minutes. */
const KEEPALIVE_MS = 310_000;
/** By default a server closes a session an hour after its last call began, even while that call's query runs. */
const HEARTBEAT_MS = 300_000;

export interface Clock {
  setInterval(tick: () => void, intervalMs: number): NodeJS.Timeout;
  clearInterval(timer: NodeJS.Timeout): void;
}

const SERVICE = loadSync(packageFile('proto/spark-connect.proto'), { longs: Number })[
  'spark.connect.SparkConnectService'
] as ServiceDefinition;

/** One session on a Spark Connect server. Its views, checkpoints and models end with it. */
export class SparkSession {
  private readonly address: SparkAddress;
  private readonly client: Client;
  private readonly metadata = new Metadata();
  private readonly identity: object;
  private hasAnswered = false;

  constructor(address: SparkAddress) {
    this.address = address;
    this.identity = { sessionId: randomUUID(), userContext: { userId: address.userId } };
    for (const [name, value] of Object.entries(address.headers)) this.metadata.set(name, value);
    const security = address.useTls ? credentials.createSsl() : credentials.createInsecure();
    this.client = new Client(`dns:${address.target}`, security, {
      'grpc.max_receive_message_length': -1,
      'grpc.keepalive_time_ms': KEEPALIVE_MS,
      'grpc.enable_http_proxy': address.isLoopback ? 0 : 1,
      'grpc.service_config_disable_resolution': 1,
      // A shared connection would pass its back-off on to the next session.
      'grpc.use_local_subchannel_pool': 1,
    });
  }

  /** The server's version. Unlike a job this has a deadline, so it is the call to make first. */
  async version(signal?: AbortSignal): Promise<string> {
    const { sparkVersion } = await this.call<{ sparkVersion?: { version: string } }>(
      'AnalyzePlan',
      { sparkVersion: {} },
      GREETING_TIMEOUT_MS,
      signal,
    );
    this.hasAnswered = true;
    return sparkVersion?.version ?? '';
  }

  /** Makes a cheap call now and then, for as long as `work` runs. Its own calls will tell of a server that is gone. */
  async keepOpenFor<T>(work: () => Promise<T>, clock: Clock = globalThis): Promise<T> {
    const timer = clock.setInterval(() => void this.version().catch(() => {}), HEARTBEAT_MS);
    try {
      return await work();
    } finally {
      clock.clearInterval(timer);
    }
  }

  /** Runs a plan to its end. An abort stops its jobs on the cluster too. */
  async *execute(plan: Plan, signal?: AbortSignal): AsyncGenerator<Reply> {
    signal?.throwIfAborted();
    const { path, requestSerialize, responseDeserialize } = SERVICE.ExecutePlan;
    const operationId = randomUUID();
    const request = { ...this.identity, operationId, plan, clientType: 'swaygraph' };
    const { client, metadata } = this;
    const call = client.makeServerStreamRequest(
      path,
      requestSerialize,
      responseDeserialize,
      request,
      metadata,
    );
    const cancel = () => call.cancel();
    signal?.addEventListener('abort', cancel);
    try {
      yield* call as AsyncIterable<Reply>;
    } catch (error) {
      if (!signal?.aborted) throw failureOf(error as ServiceError, this.address, this.hasAnswered);
      await this.tell('Interrupt', { interruptType: 'OPERATION_ID', operationId });
      throw signal.reason;
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  }

  async close(): Promise<void> {
    if (this.hasAnswered) await this.tell('ReleaseSession', {});
    this.client.close();
  }

  /** For tidying up, which a server that is gone does not need. */
  private async tell(method: string, request: object): Promise<void> {
    await this.call(method, request, FAREWELL_TIMEOUT_MS).catch(() => {});
  }

  private call<Response>(method: string, request: object, timeoutMs: number, signal?: AbortSignal) {
    const { path, requestSerialize, responseDeserialize } = SERVICE[method];
    return new Promise<Response>((resolve, reject) => {
      signal?.throwIfAborted();
      const cancel = () => call.cancel();
      const call = this.client.makeUnaryRequest(
        path,
        requestSerialize,
        responseDeserialize,
        { ...this.identity, ...request },
        this.metadata,
        { deadline: Date.now() + timeoutMs },
        (error, response) => {
          signal?.removeEventListener('abort', cancel);
          if (!error) resolve(response as Response);
          else reject(signal?.aborted ? signal.reason : failureOf(error, this.address, this.hasAnswered));
        },
      );
      signal?.addEventListener('abort', cancel);
    });
  }
}
