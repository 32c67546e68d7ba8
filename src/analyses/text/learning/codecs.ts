// How the parts of a model are stored. Each schema reads and writes.
import { z } from 'zod';
import type { Classifier } from './classifier.ts';
import { Vocabulary } from './vocabulary.ts';

/** Weights are whole multiples of a step, which loses nothing measurable and compresses well. */
const LEVELS = 500;

/** Base64 of zigzag varints: far quicker to read than a million numbers in JSON, and smaller. */
export const integersCodec = z.codec(z.string(), z.instanceof(Int32Array<ArrayBufferLike>), {
  decode(text) {
    const bytes = Buffer.from(text, 'base64');
    const values = new Int32Array(bytes.length);
    let [count, zigzag, shift] = [0, 0, 0];
    for (let at = 0; at < bytes.length; at++) {
      zigzag |= (bytes[at] & 0x7f) << shift;
      shift += 7;
      if (bytes[at] >= 0x80) continue;
      values[count++] = (zigzag >>> 1) ^ -(zigzag & 1);
      zigzag = shift = 0;
    }
    return values.slice(0, count);
  },
  encode(values) {
    const bytes: number[] = [];
    for (const value of values) {
      let zigzag = ((value << 1) ^ (value >> 31)) >>> 0;
      for (; zigzag >= 0x80; zigzag >>>= 7) bytes.push((zigzag & 0x7f) | 0x80);
      bytes.push(zigzag);
    }
    return Buffer.from(bytes).toString('base64');
  },
});

export const floatsCodec = z.codec(z.array(z.number()), z.instanceof(Float32Array<ArrayBufferLike>), {
  decode: (values) => Float32Array.from(values),
  encode: (values) => Array.from(values),
});

const weightsCodec = z.codec(
  z.object({ step: z.number(), multiples: integersCodec }),
  z.instanceof(Float32Array<ArrayBufferLike>),
  {
    decode({ step, multiples }) {
      const weights = new Float32Array(multiples);
      for (let at = 0; at < weights.length; at++) weights[at] *= step;
      return weights;
    },
    encode(weights) {
      const step = weights.reduce((largest, weight) => Math.max(largest, Math.abs(weight)), 1e-9) / LEVELS;
      return { step, multiples: Int32Array.from(weights, (weight) => Math.round(weight / step)) };
    },
  },
);

/** Ids ascend, so they are kept as the gaps between them. */
export const vocabularyCodec = z.codec(integersCodec, z.instanceof(Vocabulary), {
  decode(gaps) {
    for (let at = 1; at < gaps.length; at++) gaps[at] += gaps[at - 1];
    return new Vocabulary(gaps);
  },
  encode: ({ ids }) => ids.map((id, at) => id - (at > 0 ? ids[at - 1] : 0)),
});

export const layerCodec = z.object({ weights: weightsCodec, biases: floatsCodec });

function fitsTogether({ vocabulary, layers, calibration }: Classifier, classCount: number): boolean {
  let inputs = vocabulary.size;
  for (const layer of layers) {
    if (layer.weights.length !== inputs * layer.biases.length) return false;
    inputs = layer.biases.length;
  }
  return inputs === classCount && calibration.length === classCount;
}

export function classifierCodec(classCount: number) {
  return z
    .object({
      vocabulary: vocabularyCodec,
      layers: z.array(layerCodec).min(1),
      calibration: z.array(z.object({ slope: z.number(), offset: z.number() })),
    })
    .refine((classifier) => fitsTogether(classifier, classCount));
}
