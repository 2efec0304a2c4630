/**
 * All the edited versions of a sentence as one lattice, which the parser takes like any sentence. It has a copy of the
 * sentence for each number of edits made so far, and an edit leads from one copy to the next. So every way through it
 * makes the same number of edits, and the versions share their work in the chart.
 */
import type { Derivation, State } from "../../earley/state.js";
import { addTo } from "../../support/groups.js";
import type { Match } from "../../words/lattice.js";
import type { Sentence } from "../../words/sentence.js";
import { type Budget, WORK } from "./budget.js";
import { type Edit, matchesOver } from "./edits.js";
import type { Span } from "./explanation.js";

/** A word between two vertices. `end` is the number of the second. */
export interface Edge extends Match {
  /** The tokens that it stands for; none if it is inserted. */
  readonly source: Span;
  /** The edits that are made by taking it. A deletion has no word, so it goes with a neighbour. */
  readonly edits: readonly Edit[];
}

interface Vertex {
  /** The token before which it lies. */
  readonly place: number;
  readonly leaving: (Omit<Edge, "end"> & { readonly to: Vertex })[];
  /** The deletions that lead from here to the end of the lattice, if some do. */
  deletionsToEnd?: readonly Edit[];
  number: number;
}

export class EditLattice {
  /** Its `matches` are by vertex, not by token. */
  readonly sentence: Sentence;
  private readonly edges: Edge[][];
  private readonly vertices: Vertex[] = [];

  constructor(original: Sentence, edits: readonly Edit[], editCount: number, budget: Budget) {
    const length = original.matches.length;
    const editsAt = new Map<number, Edit[]>();
    for (const edit of editCount > 0 ? edits : []) addTo(editsAt, edit.span[0], edit);
    const grid: Vertex[][] = Array.from({ length: length + 1 }, () => []);
    // Vertices are made from the last to the first, so that every edge leads to one that is complete.
    for (let place = length; place >= 0; place--) {
      for (let made = editCount; made >= 0; made--) {
        const from: Vertex = { place, leaving: [], number: 0 };
        if (this.vertices.length === 0) from.deletionsToEnd = [];
        for (const match of original.matches[place] ?? [])
          from.leaving.push({ ...match, source: [place, match.end], edits: [], to: grid[match.end][made] });
        for (const edit of made < editCount ? (editsAt.get(place) ?? []) : [])
          this.addEdit(original, edit, from, grid[edit.span[1]][made + 1]);
        budget.spend((from.leaving.length + 1) * WORK.object);
        grid[place][made] = from;
        this.vertices.push(from);
      }
    }
    for (const [number, vertex] of this.vertices.reverse().entries()) vertex.number = number;
    const last = this.vertices.length - 1;
    this.edges = this.vertices.slice(0, last).map(({ leaving }) =>
      leaving.flatMap(({ entry, form, text, source, edits, to }) => {
        const edge = { entry, end: to.number, form, text, source, edits };
        return to.deletionsToEnd?.length
          ? [edge, { ...edge, end: last, edits: [...edits, ...to.deletionsToEnd] }]
          : edge;
      }),
    );
    this.sentence = { ...original, matches: this.edges };
  }

  /** The edge that the scanner took. Of equal ones, the first has the fewest deletions. */
  edgeOf({ start, end }: State, { entry, item }: Derivation): Edge {
    const isTaken = (edge: Edge): boolean =>
      edge.entry === entry && edge.end === end && (!item.form || edge.form === item.form);
    return this.edges[start].find(isTaken) as Edge;
  }

  /** The token before which a vertex lies. */
  placeOf(vertex: number): number {
    return this.vertices[vertex].place;
  }

  private addEdit(original: Sentence, edit: Edit, from: Vertex, to: Vertex): void {
    const { span, word, middle } = edit;
    if (word)
      from.leaving.push({ entry: word.entry, form: word.form, text: word.text, source: span, edits: [edit], to });
    else if (middle !== undefined) {
      const [first, second]: Span[] = [
        [span[0], middle],
        [middle, span[1]],
      ];
      const leaving = matchesOver(original, first).map((match) => ({ ...match, source: first, edits: [], to }));
      const between: Vertex = { place: middle, leaving, number: 0 };
      this.vertices.push(between);
      for (const match of matchesOver(original, second))
        from.leaving.push({ ...match, source: second, edits: [edit], to: between });
    } else {
      for (const edge of to.leaving) from.leaving.push({ ...edge, edits: [edit, ...edge.edits] });
      if (to.deletionsToEnd) from.deletionsToEnd ??= [edit, ...to.deletionsToEnd];
    }
  }
}
