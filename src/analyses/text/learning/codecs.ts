// How the parts of a model are stored. Each schema reads and writes.
import { z } from 'zod';
import type { Classifier } from './classifier.ts';
import { type Vocabulary, vocabularyOf } from './features.ts';

const floats = z.codec(z.array(z.number()), z.instanceof(Float32Array<ArrayBufferLike>), {
  decode: (values) => Float32Array.from(values),
  encode: (values) => Array.from(values),
});

/** Weights are whole multiples of a step, which loses nothing measurable and compresses well. */
const LEVELS = 500;

const weights = z.codec(
  z.object({
    step: z.number(),
    multiples: z.custom<number[]>((list) => Array.isArray(list) && list.every(Number.isInteger)),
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

/** Features are in ascending order, so the gaps between them are short. */
export const vocabularyCodec = z.codec(z.array(z.int()), z.custom<Vocabulary>(), {
  decode(gaps) {
    let id = 0;
    return vocabularyOf(gaps.map((gap) => (id += gap)));
  },
  encode: (vocabulary) => [...vocabulary.keys()].map((id, at, ids) => id - (ids[at - 1] ?? 0)),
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
