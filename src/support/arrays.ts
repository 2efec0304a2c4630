/** A copy of `array` with room for at least `length` numbers. Doubling keeps growth linear overall. */
export function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(Math.max(length, array.length * 2));
  larger.set(array);
  return larger;
}
