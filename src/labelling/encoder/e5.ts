// A text as a vector, by e5-small-v2 in 8 bits (Wang et al. 2022, "Text embeddings by weakly-supervised
// contrastive pre-training").
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { installRuntime, installWeights } from './install.ts';

export const DIMENSIONS = 384;
const MAX_TOKENS = 64;
/** Far more than fill those tokens; the cap bounds the work on a very long post. */
const MAX_CHARACTERS = 2000;

const LINK = /(?:https?:\/\/|www\.|pic\.twitter\.com\/)\S+/gi;
const MENTION = /[@＠]\w+(?:[.@-]\w+){0,8}/g;
const ESCAPES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' };

/** Gives a vector of unit length. */
export type Encode = (text: string) => Promise<Float32Array>;

/** The parts of the two packages that are used. They are no dependency, so their own types are absent. */
interface Runtime {
  Tensor: new (type: 'int64', data: BigInt64Array, shape: number[]) => object;
  InferenceSession: { create(network: Buffer, options: object): Promise<Session> };
}
interface Session {
  run(inputs: object): Promise<{ last_hidden_state: { data: Float32Array } }>;
}
interface Tokenizers {
  Tokenizer: new (definition: object, settings: object) => { encode(text: string): { ids: number[] } };
}

/** Links and the names that open a reply would use up the few tokens that are read. */
export function plainText(text: string): string {
  return text
    .slice(0, MAX_CHARACTERS)
    .replace(LINK, ' ')
    .replace(MENTION, '@user')
    .replace(/^(?:\s*@user)+/, '')
    .replace(/&(?:amp|lt|gt|quot);/g, (escaped) => ESCAPES[escaped])
    .replace(/\s+/g, ' ')
    .trim();
}

/** Fetches what is missing. Without `threads` the runtime takes one for each core. */
export async function openEncoder({
  threads = 0,
  onNotice,
}: {
  threads?: number;
  onNotice?(message: string): void;
} = {}): Promise<Encode> {
  const require = createRequire(join(await installRuntime(onNotice), 'package.json'));
  const weights = await installWeights(onNotice);
  // The runtime reads this as it loads, and otherwise reports its use to its maker.
  process.env.ORT_DISABLE_TELEMETRY = '1';
  const { InferenceSession, Tensor }: Runtime = require('onnxruntime-node');
  const { Tokenizer }: Tokenizers = require('@huggingface/tokenizers');
  const tokenizer = new Tokenizer(weights.tokenizer, {});
  const session = await InferenceSession.create(weights.network, {
    intraOpNumThreads: threads,
    // Threads that spin while they wait take the cores from Neo4j.
    extra: { session: { intra_op: { allow_spinning: '0' } } },
  });

  // One text at a time: 8-bit activations share a scale across a batch, so a vector would depend on its neighbours.
  return async (text) => {
    const { ids } = tokenizer.encode(`query: ${plainText(text)}`);
    // The last token marks the end, and stays.
    ids.splice(MAX_TOKENS - 1, ids.length - MAX_TOKENS);
    const tensorOf = (values: number[]) =>
      new Tensor('int64', BigInt64Array.from(values, BigInt), [1, ids.length]);
    const { last_hidden_state: states } = await session.run({
      input_ids: tensorOf(ids),
      attention_mask: tensorOf(ids.map(() => 1)),
      token_type_ids: tensorOf(ids.map(() => 0)),
    });
    return unitMean(states.data);
  };
}

function unitMean(states: Float32Array): Float32Array {
  const sum = new Float32Array(DIMENSIONS);
  for (let start = 0; start < states.length; start += DIMENSIONS) {
    for (let at = 0; at < DIMENSIONS; at++) sum[at] += states[start + at];
  }
  const length = Math.hypot(...sum);
  return sum.map((value) => value / length);
}
