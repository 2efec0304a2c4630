// Type hierarchies of any size, each in a grammar that parses the sentence "a".
const WIDTH = 20;

/** For each shape, the parents of the type with this number, which is 1 or more. */
export const PARENTS = {
  flat: () => [0],
  deep: (n) => [n - 1],
  // Layers, in which each type has two parents in the layer above.
  "multiply inheriting": (n) => {
    const above = (Math.floor(n / WIDTH) - 1) * WIDTH;
    return above < 0 ? [0] : [above + (n % WIDTH), above + ((n * 7 + 3) % WIDTH)];
  },
};

/** With constraints, each type introduces a feature and restates one that it inherits. */
export function hierarchyOf(shape, size, hasConstraints) {
  const types = Array.from({ length: size }, (_, n) => {
    const parents = n > 0 ? ` is t${PARENTS[shape](n).join(" t")}` : "";
    return `Type t${n}${parents}${hasConstraints ? ` has [f${n}: v${n} common: yes]` : ""}.\n`;
  });
  return `${types.join("")}Rule S -> A\nWord a: <cat> = A <sort> = t${size - 1}.\n`;
}
