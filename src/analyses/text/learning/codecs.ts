// How the parts of a model are stored. Each schema reads and writes.
import { z } from 'zod';
import type { Classifier } from './classifier.ts';
import { type Vocabulary, vocabularyOf } from './features.ts';

/** Far quicker than z.array on a million numbers. */
const integers = z.custom<number[]>((list) => Array.isArray(list) && list.every(Number.isInteger));

const floats = z.codec(z.array(z.number()), z.instanceof(Float32Array<ArrayBufferLike>), {
  decode: (values) => Float32Array.from(values),
  encode: (values) => Array.from(values),
});

/** Weights are whole multiples of a step, which loses nothing measurable and compresses well. */
const LEVELS = 500;

const weights = z.codec(
  z.object({
    step: z.number(),
    multiples: integers,
  }),
  z.instanceof(Float32Array<ArrayBufferLike>),
  {
    decode: ({ step, multiples }) => new Float32Array(multiples).map((multiple) => multiple * step),
    encode(values) {
      const step = values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 1e-9) / LEVELS;
      return { step, multiples: Array.from(values, (value) => Math.round(value / step)) };
    },
  },
);

/** Ascending numbers are kept as the gaps between them, which are shorter. */
export const ascendingCodec = z.codec(integers, integers, {
  decode(gaps) {
    let sum = 0;
    return gaps.map((gap) => (sum += gap));
  },
  encode: (values) => values.map((value, at) => value - (at > 0 ? values[at - 1] : 0)),
});

export const vocabularyCodec = z.codec(ascendingCodec, z.custom<Vocabulary>(), {
  decode: vocabularyOf,
  encode: (vocabulary) => [...vocabulary.keys()],
});

export const layerCodec = z.object({ weights, biases: floats });
export const transitionsCodec = floats;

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
