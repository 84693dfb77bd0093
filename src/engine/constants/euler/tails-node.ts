import { NODE_WORDS, NodeFlag, SOURCE_ROWS, type TailsProgram } from '../../kernels/series/tails.js';

/** One recurrence or division of a plan; `NodeFlag` says what it does with the rows of `a`, `b` and `c`. */
export class TailsNode {
  /** Its place among the rows and among the tails, once the nodes are compiled. */
  row = 0;
  tail = 0;
  /** The node that divides this one's row by n. */
  quotient: TailsNode | undefined;
  /** The last node that reads this one's row. */
  lastReader: TailsNode | undefined;

  constructor(
    public flags: number,
    readonly a?: TailsNode,
    readonly b?: TailsNode,
    readonly c?: TailsNode,
  ) {
    if (a) a.lastReader = this;
    if (b) b.lastReader = this;
    if (c) c.lastReader = this;
  }

  /** Stands for one of the rows that the kernel fills itself. */
  static source(row: number): TailsNode {
    const node = new TailsNode(NodeFlag.row);
    node.row = row;
    return node;
  }
}

/**
 * Numbers the nodes, each of which comes after its inputs. A large plan is limited by the speed of memory, so a row is
 * used again as soon as its last reader is done.
 */
export function compileTails(ordered: readonly TailsNode[]): TailsProgram {
  const nodes = new Uint32Array(NODE_WORDS * ordered.length);
  const freeRows: number[] = [];
  let [tails, rows] = [0, SOURCE_ROWS];
  function read(input: TailsNode | undefined, reader: TailsNode): number {
    if (input?.lastReader === reader && input.row >= SOURCE_ROWS) {
      input.lastReader = undefined;
      freeRows.push(input.row);
    }
    return input?.row ?? 0;
  }
  ordered.forEach((node, place) => {
    if (node.flags & NodeFlag.tail) node.tail = tails++;
    if (node.flags & NodeFlag.row) node.row = freeRows.pop() ?? rows++;
    nodes.set([node.flags, node.row, read(node.a, node), read(node.b, node), read(node.c, node)], NODE_WORDS * place);
  });
  return { nodes, tails, rows, halves: ordered.some(({ flags }) => flags & NodeFlag.halves) };
}
