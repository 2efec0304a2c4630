const VARIABLE = /^[A-Za-z]\d*$/;

/** One letter and any digits. Every other name is a constant, which nothing can bind. */
export function isVariable(name: string): boolean {
  return name.length === 1 ? VARIABLE.test(name) : name.charCodeAt(1) <= 57 && VARIABLE.test(name);
}

/** `P` and `Q1` stand for functions; `x` and `e1` cannot take arguments. */
export function isFunctionVariable(variable: string): boolean {
  return variable < "a";
}

/** A new variable of the same sort as the given one: a function, an event or an individual. */
export function numberedLike(variable: string, number: number): string {
  if (isFunctionVariable(variable)) return `F${number}`;
  return variable.startsWith("e") ? `e0${number}` : `z${number}`;
}
