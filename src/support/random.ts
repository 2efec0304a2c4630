/** A small generator of random numbers (Mulberry32), since `Math.random` takes no seed. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed ^ Math.floor(seed / 2 ** 32), 0x9e3779b1);
  }

  /** From 0 to below 1. */
  fraction(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  /** Undefined if no option has any weight. */
  weighted<Option>(options: readonly Option[], weightOf: (option: Option) => number): Option | undefined {
    const weights = options.map(weightOf);
    let rest = this.fraction() * weights.reduce((sum, weight) => sum + weight, 0);
    for (let index = 0; index < weights.length; index++) {
      rest -= weights[index];
      if (rest < 0) return options[index];
    }
    return undefined;
  }

  /** Like `weighted`, for many draws from the same options. */
  drawer<Option>(options: readonly Option[], weightOf: (option: Option) => number): () => Option | undefined {
    let total = 0;
    const ends = options.map((option) => {
      total += weightOf(option);
      return total;
    });
    return () => {
      const point = this.fraction() * total;
      let [low, high] = [0, ends.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (point < ends[middle]) high = middle;
        else low = middle + 1;
      }
      return options[low];
    };
  }

  /** Shuffles the array in place, only as far as it is read. */
  *shuffled<Member>(members: Member[]): Generator<Member> {
    for (let place = 0; place < members.length; place++) {
      const other = place + this.below(members.length - place);
      [members[place], members[other]] = [members[other], members[place]];
      yield members[place];
    }
  }
}
