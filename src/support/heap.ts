/** A binary heap. `precedes` must be a strict order. */
export class Heap<Member> {
  private readonly members: Member[] = [];

  constructor(private readonly precedes: (a: Member, b: Member) => boolean) {}

  push(member: Member): void {
    const { members } = this;
    let place = members.length;
    while (place > 0 && this.precedes(member, members[(place - 1) >> 1])) {
      members[place] = members[(place - 1) >> 1];
      place = (place - 1) >> 1;
    }
    members[place] = member;
  }

  /** Removes the member that precedes all others. */
  pop(): Member | undefined {
    const { members } = this;
    const [first] = members;
    const last = members.pop();
    if (last === undefined || members.length === 0) return last;
    let place = 0;
    for (let child = 1; child < members.length; child = 2 * place + 1) {
      if (child + 1 < members.length && this.precedes(members[child + 1], members[child])) child++;
      if (!this.precedes(members[child], last)) break;
      members[place] = members[child];
      place = child;
    }
    members[place] = last;
    return first;
  }
}
