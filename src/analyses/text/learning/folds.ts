import { type Random, shuffle } from '../../../model/random.ts';

/**
 * Each example's fold. A group, such as a thread, stays in one fold, so that a model is scored on what it
 * has not met. With fewer groups than folds, the examples are dealt one by one.
 */
export function assignFolds(groups: (string | undefined)[], foldCount: number, random: Random): number[] {
  const members = new Map<string | number, number[]>();
  groups.forEach((group, example) => {
    const list = members.get(group ?? example);
    if (list) list.push(example);
    else members.set(group ?? example, [example]);
  });
  const units = members.size >= foldCount ? [...members.values()] : groups.map((_, example) => [example]);
  const sizes = new Array<number>(foldCount).fill(0);
  const folds = new Array<number>(groups.length).fill(0);
  for (const unit of shuffle(units, random).sort((first, second) => second.length - first.length)) {
    const fold = sizes.indexOf(Math.min(...sizes));
    sizes[fold] += unit.length;
    for (const example of unit) folds[example] = fold;
  }
  return folds;
}
