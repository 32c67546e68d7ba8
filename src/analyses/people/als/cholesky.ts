/** The kernels sum in 32 bits, so a pivot below this share of the largest diagonal entry is rounding error. */
const NOISE = 1e-5;
const MIN_RIDGE = 1e-6;

/**
 * Factors `matrix` + `ridge`·I as LLᵀ, and gives L and its inverse. Only the lower triangle is read.
 * The ridge is raised where the matrix would otherwise be singular, as with more factors than users.
 */
export function cholesky(
  matrix: Float64Array,
  size: number,
  ridge: number,
): { lower: Float64Array; inverse: Float64Array } {
  let shift = Math.max(ridge, MIN_RIDGE);
  for (let i = 0; i < size; i++) shift = Math.max(shift, NOISE * matrix[i * size + i]);
  const lower = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i * size + j];
      for (let k = 0; k < j; k++) rest -= lower[i * size + k] * lower[j * size + k];
      lower[i * size + j] = j < i ? rest / lower[j * size + j] : Math.sqrt(Math.max(rest, 0) + shift);
    }
  }
  return { lower, inverse: invertLower(lower, size) };
}

function invertLower(lower: Float64Array, size: number): Float64Array {
  const inverse = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = j === i ? 1 : 0;
      for (let k = j; k < i; k++) rest -= lower[i * size + k] * inverse[k * size + j];
      inverse[i * size + j] = rest / lower[i * size + i];
    }
  }
  return inverse;
}
